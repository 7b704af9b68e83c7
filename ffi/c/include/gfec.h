/* gfec: fast erasure codes that repair a lost shard with little traffic.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * - The caller owns every buffer, and no call keeps a pointer. Any alignment will do.
 * - A call that is refused has changed no buffer. gfec_last_error() says why it was.
 * - A null pointer is refused, unless its length or count is 0 or its function allows it.
 * - A buffer that a call may write must overlap no other buffer of that call.
 * - Codes and repairs never change once made, and any number of threads may use one at once. */
#ifndef GFEC_H
#define GFEC_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Later releases may add errors. */
typedef enum gfec_status {
    GFEC_OK = 0,
    GFEC_ERROR_NULL = 1,          /* a pointer is null */
    GFEC_ERROR_CODE = 2,          /* the code string is not valid */
    GFEC_ERROR_ARGUMENT = 3,      /* a shard index, a cost or another argument is not valid */
    GFEC_ERROR_LENGTH = 4,        /* a length or a count is wrong */
    GFEC_ERROR_OVERLAP = 5,       /* a buffer to be written overlaps another */
    GFEC_ERROR_TOO_LARGE = 6,     /* a size is past a limit */
    GFEC_ERROR_UNRECOVERABLE = 7, /* too few shards remain */
    GFEC_ERROR_BACKEND = 8,       /* GFEC_BACKEND names a backend that this CPU cannot run */
    GFEC_ERROR_INTERNAL = 9       /* a fault in gfec; outputs may be half written */
} gfec_status;

/* The message for this thread's latest error, or "". Valid until its next error. */
const char *gfec_last_error(void);

/* ---- Codes ---- */

typedef struct gfec_code gfec_code;

/* The strings live as long as the code. */
typedef struct gfec_info {
    const char *name;       /* the full code string: store it with the data */
    const char *backend;    /* the kernels in use, such as "avx2" */
    size_t shards;          /* n */
    size_t min_shards;      /* k: the fewest shards that can give back the object */
    size_t tolerance;       /* how many shards, whichever they are, can be lost */
    size_t data_shards;     /* leading shards that hold plain data; 0 if data and parity mix */
    size_t sub_chunks;      /* every shard length must be a multiple of this */
    size_t data_sub_chunks; /* a stripe holds shard_len / sub_chunks * data_sub_chunks bytes */
} gfec_info;

/* Makes a code from a string such as "rs:10+4" or "clay:k=10,m=4". On an error *code is null. */
gfec_status gfec_code_new(const char *text, gfec_code **code);
/* Null is ignored. */
void gfec_code_free(gfec_code *code);
gfec_status gfec_code_info(const gfec_code *code, gfec_info *info);
/* The least shard length that holds an object. */
gfec_status gfec_shard_len(const gfec_code *code, size_t object_len, size_t *shard_len);

/* Cuts an object up, pads it with zeros, and writes all n shards. */
gfec_status gfec_encode(const gfec_code *code, const void *object, size_t object_len,
                        uint8_t *const *shards, size_t shard_count, size_t shard_len);

/* Given the data shards at the front of `shards`, writes the rest and copies nothing. Refused if
 * data_shards is 0. */
gfec_status gfec_encode_parity(const gfec_code *code, uint8_t *const *shards, size_t shard_count,
                               size_t shard_len);

/* Finds out whether all parity is what the data gives. Only reads the shards. */
gfec_status gfec_verify(const gfec_code *code, uint8_t *const *shards, size_t shard_count,
                        size_t shard_len, bool *consistent);

/* Rebuilds the lost shards in place, and changes no other. Leave a lost shard's pointer null if it
 * is not wanted. The call takes every shard for itself: all must be writable, overlap no other, and
 * be unused by other threads. gfec_decode and repairs accept shared or read-only shards. */
gfec_status gfec_rebuild(const gfec_code *code, uint8_t *const *shards, size_t shard_count,
                         size_t shard_len, const size_t *lost, size_t lost_count);

/* Writes the object. Only reads the shards, and ignores the lost ones, whose pointers may be null. */
gfec_status gfec_decode(const gfec_code *code, uint8_t *const *shards, size_t shard_count,
                        size_t shard_len, const size_t *lost, size_t lost_count, void *object,
                        size_t object_len);

/* ---- Repair over a network ---- */

typedef struct gfec_repair gfec_repair;

enum { GFEC_MINIMIZE_NETWORK = 0, GFEC_MINIMIZE_DISK = 1 };

/* Zeros are the defaults. */
typedef struct gfec_request {
    const size_t *lost; /* the shards to rebuild */
    size_t lost_count;
    const size_t *down; /* other shards that cannot help */
    size_t down_count;
    const double *costs; /* the price of a byte from each shard, 0 to 1e12 */
    size_t cost_count;   /* n, or 0 for equal prices */
    int minimize;
} gfec_request;

typedef struct gfec_helper {
    size_t shard;       /* the shard that it holds */
    size_t range_count; /* how many byte ranges of the shard it reads */
    size_t read_len;    /* their total length */
    size_t message_len; /* what it sends */
    bool only_copies;   /* the message is the bytes read, so responding can be skipped */
} gfec_helper;

typedef struct gfec_range {
    size_t offset, len;
} gfec_range;

typedef struct gfec_message {
    const void *bytes;
    size_t len;
} gfec_message;

/* Plans the cheapest repair. The plan serves any shard length, and may outlive the code. On an
 * error *repair is null. */
gfec_status gfec_repair_new(const gfec_code *code, const gfec_request *request,
                            gfec_repair **repair);
/* Null is ignored. */
void gfec_repair_free(gfec_repair *repair);

/* Machines that plan apart must have equal fingerprints before they exchange messages. */
gfec_status gfec_repair_fingerprint(const gfec_repair *repair, uint64_t *fingerprint);

/* Helpers are numbered from 0, in the order of their shards. */
gfec_status gfec_repair_helper_count(const gfec_repair *repair, size_t *count);
gfec_status gfec_repair_helper(const gfec_repair *repair, size_t helper, size_t shard_len,
                               gfec_helper *info);

/* Writes a helper's range_count ranges, in rising order. `capacity` is the room in `ranges`. */
gfec_status gfec_repair_ranges(const gfec_repair *repair, size_t helper, size_t shard_len,
                               gfec_range *ranges, size_t capacity);

/* Computes a helper's message from the bytes of its ranges, joined in order. */
gfec_status gfec_repair_respond(const gfec_repair *repair, size_t helper, const void *read,
                                size_t read_len, void *message, size_t message_len);

/* Writes the lost shards, in the request's order, from one message for each helper, in theirs. */
gfec_status gfec_repair_rebuild(const gfec_repair *repair, const gfec_message *messages,
                                size_t message_count, uint8_t *const *rebuilt,
                                size_t rebuilt_count, size_t shard_len);

#ifdef __cplusplus
}
#endif
#endif
