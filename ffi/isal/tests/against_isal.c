/* Calls ISA-L and the stand-in with the same random input, and compares what they return and every
 * byte of their memory. The prototypes come from ISA-L's own headers.
 *
 * Usage: against_isal STAND-IN [ROUNDS [SEED]] */
#include <dlfcn.h>
#include <isa-l/erasure_code.h>
#include <isa-l/raid.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define FUNCTIONS(X)                                                                    \
    X(ec_init_tables) X(ec_encode_data) X(ec_encode_data_update) X(gf_vect_dot_prod)    \
    X(gf_vect_mad) X(gf_vect_mul) X(gf_vect_mul_init) X(gf_mul) X(gf_inv)               \
    X(gf_gen_rs_matrix) X(gf_gen_cauchy1_matrix) X(gf_invert_matrix) X(xor_gen)         \
    X(xor_check) X(pq_gen) X(pq_check)

enum { MAX_SIDE = 300, MEMORY = 8 << 20 };

/* One library, with memory of its own. */
static struct side {
#define FIELD(name) __typeof__(name) *name;
    FUNCTIONS(FIELD)
    unsigned char *memory, *matrix, *tables, *buffers[2 * MAX_SIDE];
    int status;
} sides[2];

static uint64_t state;
static size_t used;
static long comparisons;
static char situation[100];

static unsigned below(unsigned limit) {
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (state >> 33) % limit;
}

static void require(int holds, const char *what) {
    if (holds) return;
    fprintf(stderr, "FAILED: %s (%s)\n", what, situation);
    exit(1);
}

#define EACH for (struct side *s = sides; s < sides + 2; s++)
#define COMPARE(statement)                                                          \
    do {                                                                            \
        EACH { statement; }                                                         \
        require(sides[0].status == sides[1].status, "status of " #statement);       \
        require(!memcmp(sides[0].memory, sides[1].memory, used), #statement);       \
        comparisons++;                                                              \
    } while (0)

static void load(struct side *s, const char *name) {
    void *library = dlopen(name, RTLD_NOW | RTLD_LOCAL);
    require(library != NULL, dlerror());
#define FIND(name) require((s->name = dlsym(library, #name)) != NULL, "finding " #name);
    FUNCTIONS(FIND)
    s->memory = aligned_alloc(64, MEMORY);
    require(s->memory != NULL, "allocating");
}

/* The offset of fresh random bytes, with a margin after them in which a stray write would show. */
static size_t take(size_t len, unsigned alignment) {
    size_t start = used + below(64) / alignment * alignment, end = (start + len + 127) / 64 * 64;
    require(end <= MEMORY, "fitting in memory");
    for (; used < end; used++) sides[0].memory[used] = sides[1].memory[used] = below(256);
    return start;
}

static void lay_out(int k, int rows, int len, unsigned alignment) {
    snprintf(situation, sizeof situation, "k=%d rows=%d len=%d", k, rows, len);
    used = 0;
    size_t matrix = take((k + rows) * k, 1), tables = take(32 * k * rows, 8);
    EACH s->matrix = s->memory + matrix, s->tables = s->memory + tables;
    for (int i = 0; i < k + rows; i++) {
        size_t start = take(len, alignment);
        EACH s->buffers[i] = s->memory + start;
    }
}

static void scalars(void) {
    for (int a = 0; a < 256; a++) {
        lay_out(1, 1, 0, 1);
        COMPARE(s->gf_vect_mul_init(a, s->tables));
        COMPARE(s->status = s->gf_inv(a));
        for (int b = 0; b < 256; b++) COMPARE(s->status = s->gf_mul(a, b));
    }
}

static void erasure(int k, int rows, int len) {
    int kind = below(4), index = below(k), row = below(rows), repeated = below(2 * k);
    lay_out(k, rows, len, 1);
    if (repeated < k) EACH s->buffers[repeated] = s->buffers[0];
    if (kind == 0) COMPARE(s->gf_gen_rs_matrix(s->matrix, k + rows, k));
    if (kind == 1) COMPARE(s->gf_gen_cauchy1_matrix(s->matrix, k + rows, k));
    if (kind == 2) EACH for (int i = 0; i < (k + rows) * k; i++) s->matrix[i] %= 3;
    COMPARE(s->ec_init_tables(k, rows, s->matrix + k * k, s->tables));
    /* The stand-in treats tables differently once it has met them. */
    for (int time = 0; time < 3; time++) {
        COMPARE(s->ec_encode_data(len, k, rows, s->tables, s->buffers, s->buffers + k));
        COMPARE(s->ec_encode_data_update(len, k, rows, index, s->tables, s->buffers[index], s->buffers + k));
    }

    /* The same tables, from some row on. */
    EACH s->tables += 32 * k * row;
    COMPARE(s->ec_encode_data(len, k, rows - row, s->tables, s->buffers, s->buffers + k));
    if (len < 64) return; /* ISA-L's least for the next two. */
    COMPARE(s->gf_vect_mad(len, k, index, s->tables, s->buffers[0], s->buffers[k]));
    COMPARE(s->gf_vect_dot_prod(len, k, s->tables, s->buffers, s->buffers[k]));

    /* In place, which ISA-L gets right for whole vectors and up to four rows. */
    int few = rows - row < 4 ? rows - row : 4;
    EACH s->buffers[k] = s->buffers[index];
    COMPARE(s->ec_encode_data(len & -64, k, few, s->tables, s->buffers, s->buffers + k));
    COMPARE(s->gf_vect_mad(len & -64, k, index, s->tables, s->buffers[k], s->buffers[k]));
}

static void multiply(int len) {
    lay_out(1, 1, len, 32);
    COMPARE(s->gf_vect_mul_init(s->matrix[0], s->tables));
    /* ISA-L writes up to a vector past a bad length, and the stand-in does not. */
    int excess = len == 0 ? 32 : -len & 31;
    for (int target = 1; target >= 0; target--)
        COMPARE(s->status = s->gf_vect_mul(len, s->tables, s->buffers[0], s->buffers[target]);
                memcpy(sides[0].buffers[target] + len, sides[1].buffers[target] + len, excess));
}

/* Few distinct entries make many matrices singular, and many pivots zero. */
static void invert(int n, int distinct) {
    lay_out(n, 1, n * n, 1);
    EACH for (int i = 0; i < n * n; i++) s->matrix[i] %= distinct;
    COMPARE(s->status = s->gf_invert_matrix(s->matrix, s->buffers[0], n));
}

static void raid(int count, int len) {
    lay_out(1, count, len, 32);
    int spoilt = below(count + 1), at = below(len + 1);
#define RAID(function) COMPARE(s->status = s->function(count, len, (void **)s->buffers))
    RAID(xor_check);
    RAID(xor_gen);
    RAID(xor_check);
    EACH s->buffers[spoilt][at] ^= 1;
    RAID(xor_check);
    RAID(pq_gen);
    RAID(pq_check);
    if (len >= 16) COMPARE(s->status = s->pq_check(count, len - 16, (void **)s->buffers));
    EACH s->buffers[spoilt][at] ^= 1;
    RAID(pq_check);
    if (count < 2) return;
    EACH s->buffers[count - 1] = s->buffers[0];
    RAID(xor_gen);
    RAID(pq_gen);
}

static int some_length(void) {
    static const int limits[] = {70, 70, 300, 2000, 20000};
    int len = below(limits[below(5)]);
    return below(2) ? len : len & -32;
}

int main(int argc, char **argv) {
    require(argc >= 2, "usage: against_isal STAND-IN [ROUNDS [SEED]]");
    int rounds = argc > 2 ? atoi(argv[2]) : 1000;
    state = argc > 3 ? atoi(argv[3]) : 1;
    load(&sides[0], "libisal.so.2");
    load(&sides[1], argv[1]);
    require(sides[0].gf_mul != sides[1].gf_mul, "loading two different libraries");

    scalars();
    erasure(MAX_SIDE, 5, 4500);
    erasure(5, MAX_SIDE, 4500);
    erasure(260, 270, 130);
    raid(MAX_SIDE, 4128);
    for (int round = 0; round < rounds; round++) {
        erasure(1 + below(24), 1 + below(below(2) ? 4 : 14), some_length());
        multiply(some_length());
        invert(below(13), below(2) ? 2 : 256);
        raid(below(12), some_length());
    }
    printf("the stand-in agrees with ISA-L in %ld comparisons\n", comparisons);
}
