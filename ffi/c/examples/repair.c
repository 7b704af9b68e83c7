/* Encodes an object, reads it back without two shards, then repairs one from helpers' messages.
 *
 *     cc repair.c $(pkg-config --cflags --libs gfec) -o repair && ./repair clay:k=10,m=4 */
#include <gfec.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void fail(const char *why) {
    fprintf(stderr, "repair: %s\n", why);
    exit(EXIT_FAILURE);
}

static void check(gfec_status status) {
    if (status != GFEC_OK) fail(gfec_last_error());
}

static void *allocate(size_t len) {
    void *memory = malloc(len);
    if (!memory && len) fail("out of memory");
    return memory;
}

/* What runs on a helper's machine. It reads only the planned ranges of its shard. */
static gfec_message respond(const gfec_repair *repair, size_t index, const gfec_helper *helper,
                            const uint8_t *shard, size_t shard_len) {
    gfec_range *ranges = allocate(helper->range_count * sizeof *ranges);
    check(gfec_repair_ranges(repair, index, shard_len, ranges, helper->range_count));
    uint8_t *read = allocate(helper->read_len);
    for (size_t i = 0, at = 0; i < helper->range_count; at += ranges[i++].len)
        memcpy(read + at, shard + ranges[i].offset, ranges[i].len);
    free(ranges);
    if (helper->only_copies) return (gfec_message){read, helper->read_len};

    uint8_t *message = allocate(helper->message_len);
    check(gfec_repair_respond(repair, index, read, helper->read_len, message, helper->message_len));
    free(read);
    return (gfec_message){message, helper->message_len};
}

/* Rebuilds one shard from messages alone, and returns the bytes that were sent. */
static size_t repair_shard(const gfec_code *code, uint8_t **shards, size_t shard_len, size_t lost) {
    gfec_repair *repair;
    check(gfec_repair_new(code, &(gfec_request){.lost = &lost, .lost_count = 1}, &repair));
    size_t count, sent = 0;
    check(gfec_repair_helper_count(repair, &count));

    gfec_message *messages = allocate(count * sizeof *messages);
    for (size_t i = 0; i < count; i++) {
        gfec_helper helper;
        check(gfec_repair_helper(repair, i, shard_len, &helper));
        messages[i] = respond(repair, i, &helper, shards[helper.shard], shard_len);
        sent += messages[i].len;
    }
    check(gfec_repair_rebuild(repair, messages, count, &shards[lost], 1, shard_len));

    for (size_t i = 0; i < count; i++) free((void *)messages[i].bytes);
    free(messages);
    gfec_repair_free(repair);
    return sent;
}

int main(int argc, char **argv) {
    gfec_code *code;
    gfec_info info;
    check(gfec_code_new(argc > 1 ? argv[1] : "rs:10+4", &code));
    check(gfec_code_info(code, &info));

    static uint8_t object[200000], read_back[sizeof object];
    for (size_t i = 0; i < sizeof object; i++) object[i] = (uint8_t)rand();
    size_t shard_len;
    check(gfec_shard_len(code, sizeof object, &shard_len));
    uint8_t **shards = allocate(info.shards * sizeof *shards);
    for (size_t i = 0; i < info.shards; i++) shards[i] = allocate(shard_len);
    check(gfec_encode(code, object, sizeof object, shards, info.shards, shard_len));

    size_t lost[] = {0, 1}, lost_count = info.tolerance < 2 ? info.tolerance : 2;
    for (size_t i = 0; i < lost_count; i++) memset(shards[lost[i]], 0, shard_len);
    check(gfec_decode(code, shards, info.shards, shard_len, lost, lost_count, read_back, sizeof object));
    if (memcmp(read_back, object, sizeof object)) fail("the object changed");
    check(gfec_rebuild(code, shards, info.shards, shard_len, lost, lost_count));

    memset(shards[0], 0, shard_len);
    size_t sent = repair_shard(code, shards, shard_len, 0);
    bool consistent;
    check(gfec_verify(code, shards, info.shards, shard_len, &consistent));
    if (!consistent) fail("the repaired shard is wrong");
    printf("%s on %s: repaired shard 0 from %zu bytes; plain decoding takes %zu\n", info.name,
           info.backend, sent, info.min_shards * shard_len);

    for (size_t i = 0; i < info.shards; i++) free(shards[i]);
    free(shards);
    gfec_code_free(code);
    return EXIT_SUCCESS;
}
