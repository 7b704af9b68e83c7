/* Codes, whole stripes and repairs through the header: each function's results, and that it refuses
 * bad input and changes nothing. */
#include "expect.h"
#include <math.h>
#include <pthread.h>

enum { K = 4, N = 6, LEN = 200 };
static uint8_t object[K * LEN - 3], stripe[N][LEN], encoded[N][LEN];
static uint8_t *shards[N] = {stripe[0], stripe[1], stripe[2], stripe[3], stripe[4], stripe[5]};
static gfec_code *code;

static void codes(void) {
    EXPECT(!strcmp(gfec_last_error(), ""));
    OK(gfec_code_new("RS: 4+2", &code));
    gfec_info info;
    OK(gfec_code_info(code, &info));
    EXPECT(!strncmp(info.name, "rs:k=4,m=2", 10) && strlen(info.backend) > 0);
    EXPECT(info.shards == N && info.min_shards == K && info.tolerance == 2);
    EXPECT(info.data_shards == K && info.sub_chunks == 1 && info.data_sub_chunks == K);
    size_t len;
    OK(gfec_shard_len(code, sizeof object, &len));
    EXPECT(len == LEN);

    gfec_code *other = code;
    REFUSED(CODE, "nonsense", gfec_code_new("nonsense:k=1", &other));
    EXPECT(other == NULL);
    REFUSED(CODE, "invalid", gfec_code_new("rs:k=\xff,m=2", &other));
    REFUSED(NULL, "text", gfec_code_new(NULL, &other));
    REFUSED(NULL, "code", gfec_code_new("rs:4+2", NULL));
    REFUSED(NULL, "code", gfec_code_info(NULL, &info));
    REFUSED(NULL, "info", gfec_code_info(code, NULL));
    REFUSED(NULL, "code", gfec_shard_len(NULL, 1, &len));
    REFUSED(NULL, "shard_len", gfec_shard_len(code, 1, NULL));
    setenv("GFEC_BACKEND", "abacus", 1);
    REFUSED(BACKEND, "abacus", gfec_code_new("rs:4+2", &other));
    unsetenv("GFEC_BACKEND");
    gfec_code_free(NULL);
}

static void encoding(void) {
    for (size_t i = 0; i < sizeof object; i++) object[i] = (uint8_t)rand();
    OK(gfec_encode(code, object, sizeof object, shards, N, LEN));
    EXPECT(!memcmp(stripe, object, sizeof object));
    memcpy(encoded, stripe, sizeof stripe);
    bool consistent;
    stripe[5][LEN - 1] ^= 1;
    OK(gfec_verify(code, shards, N, LEN, &consistent));
    EXPECT(!consistent);
    OK(gfec_encode_parity(code, shards, N, LEN));
    INTACT();
    OK(gfec_verify(code, shards, N, LEN, &consistent));
    EXPECT(consistent);
    OK(gfec_encode(code, NULL, 0, (uint8_t *[N]){NULL}, N, 0));

    /* A short stripe's padding may be one buffer of zeros. */
    uint8_t zeros[LEN] = {0}, p[LEN] = {1}, q[LEN] = {1};
    OK(gfec_encode_parity(code, SHARDS(zeros, zeros, zeros, zeros, p, q), N, LEN));
    EXPECT(!memcmp(p, zeros, LEN) && !memcmp(q, zeros, LEN));

    uint8_t **holed = SHARDS(stripe[0], stripe[1], stripe[2], stripe[3], stripe[4], NULL);
    uint8_t **lapped = SHARDS(stripe[0], stripe[1], stripe[2], stripe[3], stripe[4], stripe[5] - 1);
    REFUSED(NULL, "code", gfec_encode(NULL, zeros, LEN, shards, N, LEN));
    REFUSED(NULL, "object", gfec_encode(code, NULL, LEN, shards, N, LEN));
    REFUSED(NULL, "shards", gfec_encode(code, zeros, LEN, NULL, N, LEN));
    REFUSED(NULL, "shards[5]", gfec_encode(code, zeros, LEN, holed, N, LEN));
    REFUSED(LENGTH, "got 5", gfec_encode(code, zeros, LEN, shards, N - 1, LEN));
    REFUSED(LENGTH, "expected 6", gfec_encode(code, zeros, LEN, shards, SIZE_MAX, LEN));
    REFUSED(LENGTH, "797", gfec_encode(code, object, sizeof object, shards, N, LEN - 1));
    REFUSED(TOO_LARGE, "shards[0]", gfec_encode(code, zeros, LEN, shards, N, SIZE_MAX));
    REFUSED(OVERLAP, "object", gfec_encode(code, stripe[2], LEN, shards, N, LEN));
    REFUSED(NULL, "code", gfec_encode_parity(NULL, shards, N, LEN));
    REFUSED(NULL, "shards[5]", gfec_encode_parity(code, holed, N, LEN));
    REFUSED(OVERLAP, "shards[4]", gfec_encode_parity(code, lapped, N, LEN));
    REFUSED(NULL, "code", gfec_verify(NULL, shards, N, LEN, &consistent));
    REFUSED(NULL, "shards[5]", gfec_verify(code, holed, N, LEN, &consistent));
    REFUSED(NULL, "consistent", gfec_verify(code, shards, N, LEN, NULL));
}

static void rebuilding(void) {
    uint8_t **holed = SHARDS(NULL, stripe[1], stripe[2], stripe[3], stripe[4], stripe[5]);
    uint8_t out[sizeof object];
    memset(stripe[2], 0, LEN);
    OK(gfec_decode(code, holed, N, LEN, LIST(2, 0), out, sizeof out));
    EXPECT(!memcmp(out, object, sizeof out));
    OK(gfec_rebuild(code, holed, N, LEN, LIST(2, 0)));
    OK(gfec_rebuild(code, shards, N, LEN, NULL, 0));
    INTACT();

    REFUSED(NULL, "code", gfec_rebuild(NULL, shards, N, LEN, LIST(1)));
    REFUSED(NULL, "shards[0]", gfec_rebuild(code, holed, N, LEN, LIST(1)));
    REFUSED(NULL, "lost", gfec_rebuild(code, shards, N, LEN, NULL, 1));
    REFUSED(ARGUMENT, "shard 6", gfec_rebuild(code, shards, N, LEN, LIST(6)));
    REFUSED(ARGUMENT, "twice", gfec_rebuild(code, shards, N, LEN, LIST(1, 1)));
    REFUSED(LENGTH, "lost", gfec_rebuild(code, shards, N, LEN, (size_t[]){1}, SIZE_MAX));
    REFUSED(UNRECOVERABLE, "needs 4", gfec_rebuild(code, shards, N, LEN, LIST(0, 1, 2)));
    REFUSED(NULL, "code", gfec_decode(NULL, shards, N, LEN, NULL, 0, out, sizeof out));
    REFUSED(NULL, "shards[0]", gfec_decode(code, holed, N, LEN, NULL, 0, out, sizeof out));
    REFUSED(NULL, "object", gfec_decode(code, shards, N, LEN, NULL, 0, NULL, 1));
    REFUSED(ARGUMENT, "shard 9", gfec_decode(code, shards, N, LEN, LIST(9), out, sizeof out));
    REFUSED(OVERLAP, "shards[1]", gfec_decode(code, shards, N, LEN, NULL, 0, stripe[1], LEN));
    REFUSED(UNRECOVERABLE, "3 remain", gfec_decode(code, shards, N, LEN, LIST(0, 1, 2), out, 1));
}

/* The shards that help, as bits. */
static unsigned helpers_of(gfec_request request, uint64_t *fingerprint) {
    gfec_repair *repair;
    gfec_helper helper;
    size_t count;
    unsigned bits = 0;
    OK(gfec_repair_new(code, &request, &repair));
    OK(gfec_repair_fingerprint(repair, fingerprint));
    OK(gfec_repair_helper_count(repair, &count));
    for (size_t i = 0; i < count; i++) {
        OK(gfec_repair_helper(repair, i, LEN, &helper));
        bits |= 1u << helper.shard;
    }
    gfec_repair_free(repair);
    return bits;
}

static void planning(void) {
    gfec_request first = {.lost = (size_t[]){0}, .lost_count = 1, .minimize = GFEC_MINIMIZE_DISK};
    gfec_request down = first, priced = first, odd = first;
    down.down = (size_t[]){1}, down.down_count = 1;
    priced.costs = (double[]){1, 1, 50, 1, 1, 1}, priced.cost_count = N;
    uint64_t one, again, another;
    EXPECT(helpers_of(down, &one) == 0x3c && helpers_of(down, &again) == 0x3c);
    EXPECT(helpers_of(priced, &another) == 0x3a);
    EXPECT(one == again && one != another);

    gfec_repair *repair = (gfec_repair *)&one;
    REFUSED(NULL, "code", gfec_repair_new(NULL, &first, &repair));
    EXPECT(repair == NULL);
    REFUSED(NULL, "request", gfec_repair_new(code, NULL, &repair));
    REFUSED(NULL, "repair", gfec_repair_new(code, &first, NULL));
    REFUSED(NULL, "lost", gfec_repair_new(code, &(gfec_request){.lost_count = 1}, &repair));
    REFUSED(NULL, "down", gfec_repair_new(code, &(gfec_request){.down_count = 1}, &repair));
    REFUSED(NULL, "costs", gfec_repair_new(code, &(gfec_request){.cost_count = N}, &repair));
    odd.minimize = 7;
    REFUSED(ARGUMENT, "minimize", gfec_repair_new(code, &odd, &repair));
    priced.costs = (double[]){1, NAN, 1, 1, 1, 1};
    REFUSED(ARGUMENT, "NaN", gfec_repair_new(code, &priced, &repair));
    priced.cost_count = 2;
    REFUSED(LENGTH, "costs", gfec_repair_new(code, &priced, &repair));
    down.down = (size_t[]){1, 2}, down.down_count = 2;
    REFUSED(UNRECOVERABLE, "remain", gfec_repair_new(code, &down, &repair));
    gfec_repair_free(NULL);
}

/* Repairs shards 4 and 1, in that order, for which each helper sends its whole shard. */
static void *repairing(void *repair) {
    uint8_t sent[K][LEN], out[2][LEN];
    gfec_message messages[K];
    gfec_helper helper;
    gfec_range range;
    for (size_t i = 0; i < K; i++) {
        OK(gfec_repair_helper(repair, i, LEN, &helper));
        EXPECT(helper.range_count == 1 && helper.read_len == LEN && helper.message_len == LEN);
        EXPECT(helper.only_copies);
        OK(gfec_repair_ranges(repair, i, LEN, &range, 1));
        EXPECT(range.offset == 0 && range.len == LEN);
        OK(gfec_repair_respond(repair, i, stripe[helper.shard], LEN, sent[i], LEN));
        messages[i] = (gfec_message){sent[i], LEN};
    }
    OK(gfec_repair_rebuild(repair, messages, K, SHARDS(out[0], out[1]), 2, LEN));
    EXPECT(!memcmp(out[0], stripe[4], LEN) && !memcmp(out[1], stripe[1], LEN));

    size_t count;
    uint64_t fingerprint;
    REFUSED(NULL, "repair", gfec_repair_fingerprint(NULL, &fingerprint));
    REFUSED(NULL, "fingerprint", gfec_repair_fingerprint(repair, NULL));
    REFUSED(NULL, "repair", gfec_repair_helper_count(NULL, &count));
    REFUSED(NULL, "count", gfec_repair_helper_count(repair, NULL));
    REFUSED(NULL, "repair", gfec_repair_helper(NULL, 0, LEN, &helper));
    REFUSED(NULL, "info", gfec_repair_helper(repair, 0, LEN, NULL));
    REFUSED(ARGUMENT, "helper 4", gfec_repair_helper(repair, K, LEN, &helper));
    REFUSED(NULL, "repair", gfec_repair_ranges(NULL, 0, LEN, &range, 1));
    REFUSED(NULL, "ranges", gfec_repair_ranges(repair, 0, LEN, NULL, 1));
    REFUSED(LENGTH, "room for 0", gfec_repair_ranges(repair, 0, LEN, &range, 0));
    REFUSED(NULL, "repair", gfec_repair_respond(NULL, 0, sent[0], LEN, stripe[0], LEN));
    REFUSED(NULL, "read", gfec_repair_respond(repair, 0, NULL, LEN, stripe[0], LEN));
    REFUSED(NULL, "message", gfec_repair_respond(repair, 0, sent[0], LEN, NULL, LEN));
    REFUSED(LENGTH, "199", gfec_repair_respond(repair, 0, sent[1], LEN, stripe[0], LEN - 1));
    REFUSED(OVERLAP, "read", gfec_repair_respond(repair, 0, stripe[0], LEN, stripe[0] + 1, LEN));
    REFUSED(NULL, "repair", gfec_repair_rebuild(NULL, messages, K, shards, 2, LEN));
    REFUSED(NULL, "messages", gfec_repair_rebuild(repair, NULL, K, shards, 2, LEN));
    REFUSED(NULL, "rebuilt", gfec_repair_rebuild(repair, messages, K, NULL, 2, LEN));
    REFUSED(LENGTH, "messages", gfec_repair_rebuild(repair, messages, K - 1, shards, 2, LEN));
    REFUSED(LENGTH, "rebuilt", gfec_repair_rebuild(repair, messages, K, shards, 1, LEN));
    REFUSED(OVERLAP, "messages[2]", gfec_repair_rebuild(repair, messages, K, SHARDS(stripe[0], sent[2]), 2, LEN));
    messages[3].len--;
    REFUSED(LENGTH, "199", gfec_repair_rebuild(repair, messages, K, shards, 2, LEN));
    messages[3].bytes = NULL;
    REFUSED(NULL, "messages[3]", gfec_repair_rebuild(repair, messages, K, shards, 2, LEN));
    return NULL;
}

int main(void) {
    codes();
    encoding();
    rebuilding();
    planning();

    /* Threads share one repair, which outlives its code. */
    gfec_repair *repair;
    OK(gfec_repair_new(code, &(gfec_request){.lost = (size_t[]){4, 1}, .lost_count = 2}, &repair));
    gfec_code_free(code);
    pthread_t threads[3];
    for (int i = 0; i < 3; i++) EXPECT(!pthread_create(&threads[i], NULL, repairing, repair));
    for (int i = 0; i < 3; i++) EXPECT(!pthread_join(threads[i], NULL));
    gfec_repair_free(repair);
    puts("the C interface passes");
}
