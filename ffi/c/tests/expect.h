/* What the tests share. Each defines the arrays `stripe` and `encoded`, which a refusal leaves equal. */
#include <gfec.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void expect(bool holds, const char *file, int line) {
    if (holds) return;
    fprintf(stderr, "FAILED: %s:%d (last error: %s)\n", file, line, gfec_last_error());
    exit(1);
}
#define EXPECT(...) expect(__VA_ARGS__, __FILE__, __LINE__)
#define OK(...) EXPECT((__VA_ARGS__) == GFEC_OK)
#define INTACT() EXPECT(!memcmp(stripe, encoded, sizeof stripe))
#define REFUSED(error, words, ...)                       \
    do {                                                 \
        EXPECT((__VA_ARGS__) == GFEC_ERROR_##error);     \
        EXPECT(strstr(gfec_last_error(), words));        \
        INTACT();                                        \
    } while (0)
#define SHARDS(...) (uint8_t *[]){__VA_ARGS__}
#define LIST(...) (size_t[]){__VA_ARGS__}, sizeof((size_t[]){__VA_ARGS__}) / sizeof(size_t)
