/* Updates, checksums, healing, range reads and orders through the header, on a code with sub-chunks. */
#include "expect.h"

enum { K = 6, N = 9, SUB_CHUNKS = 27, LEN = SUB_CHUNKS * 10 };
static uint8_t object[K * LEN], stripe[N][LEN], encoded[N][LEN], *shards[N];
static gfec_code *code;

/* The flags as bits. */
static unsigned bits(const bool *flags) {
    unsigned set = 0;
    for (int i = 0; i < N; i++) set |= (unsigned)flags[i] << i;
    return set;
}

/* Joins ranges of a shard, and returns their length. */
static size_t gather(size_t shard, const gfec_range *ranges, size_t count, uint8_t *joined) {
    size_t len = 0;
    for (size_t i = 0; i < count; len += ranges[i++].len)
        memcpy(joined + len, stripe[shard] + ranges[i].offset, ranges[i].len);
    return len;
}

static void updating(void) {
    uint8_t old[20], *fresh[N], **parity = shards + K;
    for (int i = 0; i < N; i++) fresh[i] = encoded[i];
    memcpy(object + LEN - 3, "across", 6);
    OK(gfec_update(code, LEN - 3, "across", 6, shards, N, LEN));
    memcpy(old, stripe[2] + 5, 20);
    memset(stripe[2] + 5, 7, 20);
    memset(object + 2 * LEN + 5, 7, 20);
    OK(gfec_update_parity(code, 2, 5, old, stripe[2] + 5, 20, parity, N - K, LEN));
    OK(gfec_encode(code, object, sizeof object, fresh, N, LEN));
    INTACT();

    REFUSED(NULL, "code", gfec_update(NULL, 0, old, 1, shards, N, LEN));
    REFUSED(NULL, "bytes", gfec_update(code, 0, NULL, 1, shards, N, LEN));
    REFUSED(LENGTH, "room", gfec_update(code, SIZE_MAX, old, 2, shards, N, LEN));
    REFUSED(OVERLAP, "bytes", gfec_update(code, 0, stripe[1], 2, shards, N, LEN));
    REFUSED(NULL, "code", gfec_update_parity(NULL, 0, 0, old, old, 1, parity, N - K, LEN));
    REFUSED(NULL, "new_bytes", gfec_update_parity(code, 0, 0, old, NULL, 1, parity, N - K, LEN));
    REFUSED(ARGUMENT, "shard 6", gfec_update_parity(code, K, 0, old, old, 1, parity, N - K, LEN));
    REFUSED(LENGTH, "parity", gfec_update_parity(code, 0, 0, old, old, 1, shards, N, LEN));
}

static uint32_t crc32c(uint32_t crc, const uint8_t *bytes, size_t len) {
    crc = ~crc;
    for (size_t bit = 0; bit < 8 * len; bit++)
        crc = (crc >> 1) ^ (0x82f63b78 * ((crc ^ (bytes[bit / 8] >> bit % 8)) & 1));
    return ~crc;
}

static void summing(void) {
    uint32_t sums[N] = {0}, expected[N] = {0};
    for (int call = 0; call < 3; call++) {
        memset(stripe[7], 0, LEN);
        if (call == 0) OK(gfec_encode_with_checksums(code, object, sizeof object, shards, N, LEN, sums));
        if (call == 1) OK(gfec_encode_parity_with_checksums(code, shards, N, LEN, sums));
        if (call == 2) OK(gfec_rebuild_with_checksums(code, shards, N, LEN, LIST(7), sums));
        INTACT();
        for (int i = 0; i < N; i++) expected[i] = crc32c(expected[i], encoded[i], LEN);
        EXPECT(!memcmp(sums, expected, sizeof sums));
    }
    REFUSED(NULL, "checksums", gfec_encode_with_checksums(code, object, 1, shards, N, LEN, NULL));
    REFUSED(OVERLAP, "object", gfec_encode_with_checksums(code, sums, 1, shards, N, LEN, sums));
    REFUSED(LENGTH, "shards", gfec_encode_parity_with_checksums(code, shards, K, LEN, sums));
    REFUSED(UNRECOVERABLE, "needs 6", gfec_rebuild_with_checksums(code, shards, N, LEN, LIST(0, 1, 2, 3), sums));
    EXPECT(!memcmp(sums, expected, sizeof sums));
}

static void healing(void) {
    bool corrupt[N];
    size_t spare;
    uint8_t *holed[N];
    memcpy(holed, shards, sizeof holed);
    holed[1] = NULL;
    OK(gfec_check(code, holed, N, LEN, LIST(1), corrupt, &spare));
    EXPECT(bits(corrupt) == 0 && spare == 2);

    stripe[7][100] ^= 1, spare = 0;
    EXPECT(gfec_check(code, holed, N, LEN, LIST(1), corrupt, &spare) == GFEC_ERROR_CORRUPT);
    EXPECT(bits(corrupt) == 1 << 7 && spare == 2);
    EXPECT(gfec_check(code, holed, N, LEN, LIST(1, 2), NULL, NULL) == GFEC_ERROR_TOO_CORRUPT);
    EXPECT(gfec_heal(code, shards, N, LEN, LIST(1, 2), NULL, NULL) == GFEC_ERROR_TOO_CORRUPT);
    memset(stripe[1], 0, LEN);
    corrupt[0] = true, spare = 0;
    OK(gfec_heal(code, shards, N, LEN, LIST(1), corrupt, &spare));
    EXPECT(bits(corrupt) == 1 << 7 && spare == 2);
    INTACT();

    REFUSED(NULL, "code", gfec_check(NULL, shards, N, LEN, NULL, 0, NULL, NULL));
    REFUSED(NULL, "shards[1]", gfec_check(code, holed, N, LEN, NULL, 0, NULL, NULL));
    REFUSED(OVERLAP, "corrupt", gfec_check(code, shards, N, LEN, NULL, 0, (bool *)stripe[0], NULL));
    REFUSED(NULL, "code", gfec_heal(NULL, shards, N, LEN, NULL, 0, NULL, NULL));
    REFUSED(NULL, "shards[1]", gfec_heal(code, holed, N, LEN, LIST(1), NULL, NULL));
    REFUSED(UNRECOVERABLE, "needs 6", gfec_heal(code, shards, N, LEN, LIST(0, 1, 2, 3), NULL, NULL));
}

/* Reads and checks the bytes, and returns how many were fetched. */
static size_t read_range(gfec_read_request request, bool *corrupt, size_t *spare) {
    static uint8_t joined[N][LEN], bytes[sizeof object];
    gfec_read *read;
    gfec_fetch fetch;
    gfec_range ranges[2 * SUB_CHUNKS];
    gfec_message fetched[N];
    size_t count, total = 0;
    OK(gfec_read_new(code, &request, &read));
    OK(gfec_read_fetch_count(read, &count));
    for (size_t i = 0; i < count; i++) {
        OK(gfec_read_fetch(read, i, &fetch));
        OK(gfec_read_ranges(read, i, ranges, 2 * SUB_CHUNKS));
        fetched[i] = (gfec_message){joined[i], gather(fetch.shard, ranges, fetch.range_count, joined[i])};
        EXPECT(fetched[i].len == fetch.read_len);
        total += fetch.read_len;
    }
    OK(gfec_read_run(read, fetched, count, bytes, request.len, corrupt, spare));
    EXPECT(!memcmp(bytes, object + request.offset, request.len));
    gfec_read_free(read);
    return total;
}

static void reading(void) {
    gfec_read_request healthy = {.shard_len = LEN, .offset = LEN - 2, .len = 4};
    gfec_read_request down = healthy, holed = healthy, checked = healthy, odd = healthy;
    down.down = (size_t[]){1}, down.down_count = 1;
    holed.unreadable = &(gfec_shard_range){0, LEN - 1, 1}, holed.unreadable_count = 1;
    checked.checked = true;
    bool corrupt[N];
    size_t spare = 9, count;
    EXPECT(read_range(healthy, NULL, &spare) == 4 && spare == 0);
    count = read_range(down, NULL, NULL);
    EXPECT(count >= 2 * K && count < 8 * K);
    stripe[0][LEN - 1] ^= 1;
    read_range(holed, NULL, NULL);
    read_range(checked, corrupt, &spare);
    EXPECT(bits(corrupt) == 1 && spare == 3);
    stripe[0][LEN - 1] ^= 1;

    gfec_read *read = (gfec_read *)&spare;
    REFUSED(NULL, "code", gfec_read_new(NULL, &healthy, &read));
    EXPECT(read == NULL);
    REFUSED(NULL, "request", gfec_read_new(code, NULL, &read));
    odd.len = SIZE_MAX;
    REFUSED(LENGTH, "no end", gfec_read_new(code, &odd, &read));
    odd.len = sizeof object;
    REFUSED(LENGTH, "room", gfec_read_new(code, &odd, &read));
    holed.unreadable = NULL;
    REFUSED(NULL, "unreadable", gfec_read_new(code, &holed, &read));
    gfec_read_free(NULL);

    gfec_fetch fetch;
    gfec_range range;
    gfec_message fetched[] = {{object, 2}, {object, 1}};
    OK(gfec_read_new(code, &healthy, &read));
    REFUSED(NULL, "read", gfec_read_fetch_count(NULL, &count));
    REFUSED(ARGUMENT, "fetch 2", gfec_read_fetch(read, 2, &fetch));
    REFUSED(LENGTH, "room for 0", gfec_read_ranges(read, 0, &range, 0));
    REFUSED(NULL, "read", gfec_read_run(NULL, fetched, 2, stripe[0], 4, NULL, NULL));
    REFUSED(LENGTH, "fetched", gfec_read_run(read, fetched, 1, stripe[0], 4, NULL, NULL));
    REFUSED(LENGTH, "shard 1", gfec_read_run(read, fetched, 2, stripe[0], 4, NULL, NULL));
    gfec_read_free(read);
}

/* What a helper gets for the newcomer's order, by way of its bytes. Helper i holds shard i + 1. */
static gfec_order *deliver(const gfec_newcomer *newcomer, size_t helper) {
    const gfec_order *sent;
    gfec_order *received;
    uint8_t bytes[200];
    size_t len, again;
    OK(gfec_newcomer_order(newcomer, helper, &sent));
    OK(gfec_order_bytes(sent, NULL, 0, &len));
    REFUSED(LENGTH, "room for", gfec_order_bytes(sent, stripe[0], len - 1, &again));
    REFUSED(NULL, "bytes", gfec_order_bytes(sent, NULL, len, &again));
    OK(gfec_order_bytes(sent, bytes, sizeof bytes, &again));
    EXPECT(len == again);
    REFUSED(ORDER, "checksum", gfec_order_new(bytes, len - 1, helper + 1, LEN, &received));
    EXPECT(received == NULL);
    REFUSED(ORDER, "this is shard 0", gfec_order_new(bytes, len, 0, LEN, &received));
    REFUSED(NULL, "bytes", gfec_order_new(NULL, len, helper + 1, LEN, &received));
    OK(gfec_order_new(bytes, len, helper + 1, LEN, &received));
    return received;
}

static void ordering(void) {
    gfec_repair *repair;
    gfec_newcomer *newcomer;
    OK(gfec_repair_new(code, &(gfec_request){.lost = (size_t[]){0}, .lost_count = 1}, &repair));
    REFUSED(NULL, "repair", gfec_newcomer_new(NULL, LEN, LEN, &newcomer));
    REFUSED(LENGTH, "sub-chunks", gfec_newcomer_new(repair, LEN + 1, LEN, &newcomer));
    OK(gfec_newcomer_new(repair, LEN, 4 * SUB_CHUNKS, &newcomer));
    gfec_repair_free(repair);
    gfec_order *orders[N - 1];
    for (size_t i = 0; i < N - 1; i++) orders[i] = deliver(newcomer, i);
    size_t pieces, theirs, range_count, len;
    OK(gfec_newcomer_piece_count(newcomer, &pieces));
    OK(gfec_order_piece_count(orders[0], &theirs));
    EXPECT(pieces == 3 && theirs == 3);

    uint8_t read[LEN], sent[N - 1][LEN], rebuilt[LEN];
    gfec_message messages[N - 1];
    gfec_helper helper;
    gfec_range ranges[SUB_CHUNKS];
    memset(stripe[0], 0, LEN);
    for (size_t piece = pieces; piece-- > 0;) {
        for (size_t i = 0; i < N - 1; i++) {
            OK(gfec_order_piece(orders[i], piece, &helper));
            OK(gfec_order_ranges(orders[i], piece, ranges, SUB_CHUNKS));
            EXPECT(gather(helper.shard, ranges, helper.range_count, read) == helper.read_len);
            OK(gfec_order_respond(orders[i], piece, read, helper.read_len, sent[i], helper.message_len));
            messages[i] = (gfec_message){sent[i], helper.message_len};
        }
        OK(gfec_newcomer_piece(newcomer, piece, &range_count, &len));
        OK(gfec_newcomer_rebuild(newcomer, piece, messages, N - 1, SHARDS(rebuilt), 1, len));
        OK(gfec_newcomer_ranges(newcomer, piece, ranges, SUB_CHUNKS));
        for (size_t i = 0, at = 0; i < range_count; at += ranges[i++].len)
            memcpy(stripe[0] + ranges[i].offset, rebuilt + at, ranges[i].len);
    }
    INTACT();

    const gfec_order *order;
    REFUSED(MESSAGE, "piece 1", gfec_newcomer_rebuild(newcomer, 1, messages, N - 1, shards, 1, len));
    REFUSED(LENGTH, "rebuilt", gfec_newcomer_rebuild(newcomer, 0, messages, N - 1, shards, 2, len));
    REFUSED(NULL, "newcomer", gfec_newcomer_rebuild(NULL, 0, messages, N - 1, shards, 1, len));
    REFUSED(ARGUMENT, "helper 8", gfec_newcomer_order(newcomer, N - 1, &order));
    REFUSED(NULL, "count", gfec_newcomer_piece_count(newcomer, NULL));
    REFUSED(NULL, "piece_len", gfec_newcomer_piece(newcomer, 0, &range_count, NULL));
    REFUSED(ARGUMENT, "piece 3", gfec_newcomer_ranges(newcomer, 3, ranges, SUB_CHUNKS));
    REFUSED(NULL, "order", gfec_order_piece_count(NULL, &theirs));
    REFUSED(ARGUMENT, "piece 3", gfec_order_piece(orders[0], 3, &helper));
    REFUSED(LENGTH, "room for 1", gfec_order_ranges(orders[0], 0, ranges, 1));
    REFUSED(LENGTH, "shard 1", gfec_order_respond(orders[0], 0, read, 1, stripe[0], helper.message_len));
    for (size_t i = 0; i < N - 1; i++) gfec_order_free(orders[i]);
    gfec_newcomer_free(newcomer);
    gfec_order_free(NULL);
    gfec_newcomer_free(NULL);
}

int main(void) {
    for (int i = 0; i < N; i++) shards[i] = stripe[i];
    for (size_t i = 0; i < sizeof object; i++) object[i] = (uint8_t)rand();
    OK(gfec_code_new("clay:6+3", &code));
    OK(gfec_encode(code, object, sizeof object, shards, N, LEN));
    updating();
    summing();
    healing();
    reading();
    ordering();
    gfec_code_free(code);
    puts("the engine's calls pass");
}
