/* A program linked to ISA-L. It prints the file that its encoder came from, then a CRC of its
 * parity, which only ISA-L can compute. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <isa-l.h>
#include <stdio.h>
#include <stdlib.h>

enum { K = 10, M = 4, LEN = 5000 };

int main(void) {
    static unsigned char stripe[K + M][LEN], *shards[K + M], matrix[K + M][K], tables[32 * K * M];
    for (int i = 0; i < K + M; i++) {
        shards[i] = stripe[i];
        for (int at = 0; at < LEN; at++) stripe[i][at] = rand();
    }
    gf_gen_cauchy1_matrix((unsigned char *)matrix, K + M, K);
    ec_init_tables(K, M, (unsigned char *)matrix + K * K, tables);
    ec_encode_data(LEN, K, M, tables, shards, shards + K);

    Dl_info encoder;
    if (!dladdr((void *)ec_encode_data, &encoder)) return 1;
    printf("%s\n%08x\n", encoder.dli_fname, crc32_ieee(0, (unsigned char *)stripe, sizeof stripe));
}
