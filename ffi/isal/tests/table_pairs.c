/* Gives the tables of each function that makes them to each function that takes them, and prints
 * the pairs whose result is right.
 *
 * Usage: table_pairs MAKERS TAKERS NAME...
 * MAKERS and TAKERS are the libraries to open for each kind, or - for those that the program is
 * linked to. A name's pattern says how it is called, and a pattern not known here is an error. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

typedef unsigned char byte;

/* More rows than ISA-L's widest kernel has, so that it must step through the tables. */
enum { K = 5, ROWS = 7, LEN = 256, INDEX = 3 };

static _Alignas(64) byte data[K][LEN], parity[ROWS][LEN], tables[ROWS * K][32];
static byte matrix[ROWS * K], *sources[K], *targets[ROWS];

static void fail(const char *why) {
    fprintf(stderr, "FAILED: %s\n", why);
    exit(2);
}

static byte times(byte a, byte b) {
    return b == 0 ? 0 : (b & 1 ? a : 0) ^ times(a << 1 ^ (a & 0x80 ? 0x1d : 0), b >> 1);
}

static int starts(const char *name, const char *prefix) { return !strncmp(name, prefix, strlen(prefix)); }
static int makes(const char *name) { return strstr(name, "_init") != NULL; }

static void make(const char *name, void *function) {
    if (starts(name, "ec_init_tables")) {
        ((void (*)(int, int, byte *, void *))function)(K, ROWS, matrix, tables);
    } else if (starts(name, "gf_vect_mul_init")) {
        for (int i = 0; i < ROWS * K; i++) ((void (*)(byte, void *))function)(matrix[i], tables[i]);
    } else {
        fail(name);
    }
}

/* Whether the first rows hold the sum of some columns' products, and the rest are still zero. */
static int holds(int rows, int first, int end) {
    for (int row = 0; row < rows; row++)
        for (int column = first; column < end; column++)
            for (int at = 0; at < LEN; at++) parity[row][at] ^= times(matrix[row * K + column], data[column][at]);
    static const byte zeros[sizeof parity];
    return !memcmp(parity, zeros, sizeof parity);
}

static int take(const char *name, void *function) {
    if (starts(name, "ec_encode_data_update")) {
        ((void (*)(int, int, int, int, void *, byte *, void *))function)(LEN, K, ROWS, INDEX, tables, data[INDEX], targets);
        return holds(ROWS, INDEX, INDEX + 1);
    }
    if (starts(name, "ec_encode_data")) {
        ((void (*)(int, int, int, void *, void *, void *))function)(LEN, K, ROWS, tables, sources, targets);
        return holds(ROWS, 0, K);
    }
    if (starts(name, "gf_vect_mul")) {
        ((int (*)(int, void *, byte *, byte *))function)(LEN, tables, data[0], parity[0]);
        return holds(1, 0, 1);
    }
    int rows = starts(name, "gf_vect") ? 1 : atoi(name + strlen("gf_"));
    void *dest = rows == 1 ? (void *)parity[0] : targets;
    if (strstr(name, "vect_dot_prod")) {
        ((void (*)(int, int, void *, void *, void *))function)(LEN, K, tables, sources, dest);
        return holds(rows, 0, K);
    }
    if (!strstr(name, "vect_mad")) fail(name);
    ((void (*)(int, int, int, void *, byte *, void *))function)(LEN, K, INDEX, tables, data[INDEX], dest);
    return holds(rows, INDEX, INDEX + 1);
}

static void *open_library(const char *name) {
    if (!strcmp(name, "-")) return RTLD_DEFAULT;
    void *library = dlopen(name, RTLD_NOW | RTLD_LOCAL);
    if (!library) fail(dlerror());
    return library;
}

static void *find(void *library, const char *name) {
    void *function = dlsym(library, name);
    if (!function) fail(dlerror());
    return function;
}

int main(int argc, char **argv) {
    if (argc < 4) fail("usage: table_pairs MAKERS TAKERS NAME...");
    void *makers = open_library(argv[1]), *takers = open_library(argv[2]);
    for (int i = 0; i < K * LEN; i++) data[i / LEN][i % LEN] = rand();
    for (int i = 0; i < ROWS * K; i++) matrix[i] = 2 + rand() % 254;
    for (int i = 0; i < K; i++) sources[i] = data[i];
    for (int i = 0; i < ROWS; i++) targets[i] = parity[i];

    for (char **maker = argv + 3; *maker; maker++) {
        for (char **taker = argv + 3; makes(*maker) && *taker; taker++) {
            if (makes(*taker)) continue;
            void *making = find(makers, *maker), *taking = find(takers, *taker);
            /* In a child, since this CPU may lack the function's instructions. */
            if (fork() == 0) {
                make(*maker, making);
                _exit(!take(*taker, taking));
            }
            int status;
            if (wait(&status) < 0 || (WIFEXITED(status) && WEXITSTATUS(status) > 1)) fail("trying a pair");
            if (status == 0) dprintf(STDOUT_FILENO, "%s %s\n", *maker, *taker);
        }
    }
}
