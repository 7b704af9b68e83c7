/* An engine that encodes with ISA-L and also uses what the stand-in lacks: a CRC, compression, a
 * name for one instruction set, and a data symbol. It prints their results on one line, and then
 * runs CHECK on its own process and exits as that does.
 *
 * Usage: engine LIBRARY all|coding|base|idle CHECK
 * It opens LIBRARY by name, unless built with -DLINKED. `coding` only encodes, `base` only encodes
 * with ec_encode_data_base, and `idle` only makes tables. */
#include <dlfcn.h>
#include <isa-l.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { K = 10, M = 4, LEN = 5000 };
extern const unsigned char gzip_hdr[10];

#ifdef LINKED
#define ISAL(name) name
#else
static void *library;
#define ISAL(name) (*(__typeof__(name) *)find(#name))

static void *find(const char *name) {
    void *symbol = dlsym(library, name);
    if (!symbol) fprintf(stderr, "%s\n", dlerror()), exit(3);
    return symbol;
}
#endif

static unsigned char stripe[K + M][LEN], *shards[K + M], matrix[K + M][K], tables[32 * K * M];

static void print_hash(const void *bytes, size_t len) {
    unsigned hash = 0;
    for (size_t at = 0; at < len; at++) hash = hash * 31 + ((const unsigned char *)bytes)[at];
    printf("%08x ", hash);
}

static void use_the_rest(void) {
    static struct isal_zstream stream;
    static unsigned char packed[2 * sizeof stripe];
    ISAL(isal_deflate_stateless_init)(&stream);
    stream.next_in = (unsigned char *)stripe, stream.avail_in = sizeof stripe;
    stream.next_out = packed, stream.avail_out = sizeof packed;
    if (ISAL(isal_deflate_stateless)(&stream) != COMP_OK) exit(3);
    print_hash(packed, stream.total_out);
#ifndef NO_DATA /* Data is bound at the start, and functions when first called. */
    print_hash(ISAL(gzip_hdr), sizeof gzip_hdr);
#endif
    memset(stripe[K], 0, M * LEN);
    ISAL(ec_encode_data_base)(LEN, K, M, tables, shards, shards + K);
    printf("%08x", ISAL(crc32_ieee)(0, (unsigned char *)stripe, sizeof stripe));
}

int main(int argc, char **argv) {
    if (argc != 4) return 3;
#ifndef LINKED
    library = dlopen(argv[1], RTLD_LAZY | RTLD_LOCAL);
    if (!library) return fprintf(stderr, "%s\n", dlerror()), 3;
#endif
    for (int i = 0; i < K + M; i++) {
        shards[i] = stripe[i];
        for (int at = 0; at < LEN; at++) stripe[i][at] = rand() % 7;
    }
    ISAL(gf_gen_cauchy1_matrix)((unsigned char *)matrix, K + M, K);
    ISAL(ec_init_tables)(K, M, (unsigned char *)matrix + K * K, tables);
    if (!strcmp(argv[2], "base")) ISAL(ec_encode_data_base)(LEN, K, M, tables, shards, shards + K);
    else if (strcmp(argv[2], "idle")) ISAL(ec_encode_data)(LEN, K, M, tables, shards, shards + K);
    print_hash(stripe, sizeof stripe);
    if (!strcmp(argv[2], "all")) use_the_rest();
    printf("\n");
    fflush(stdout);

    char check[4096];
    snprintf(check, sizeof check, "'%s' %d", argv[3], getpid());
    int status = system(check);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 3;
}
