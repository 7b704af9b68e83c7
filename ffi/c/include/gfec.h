/* gfec: fast erasure codes that repair a lost shard with little traffic.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * - The caller owns every buffer, and no call keeps a pointer. Any alignment will do.
 * - A call that is refused has changed no buffer. gfec_last_error() says why it was.
 * - A null pointer is refused, unless its length or count is 0 or its function allows it.
 * - A buffer that a call may write must overlap no other buffer of that call.
 * - Codes, reads, repairs, newcomers and orders never change once made, and any number of threads may
 *   use one at once. Each may outlive what it was made from. */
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
    GFEC_ERROR_INTERNAL = 9,      /* a fault in gfec; outputs may be half written */
    GFEC_ERROR_CORRUPT = 10,      /* shards are corrupt, and gfec_heal would correct them */
    GFEC_ERROR_TOO_CORRUPT = 11,  /* the shards disagree, and it cannot be told which are corrupt */
    GFEC_ERROR_ORDER = 12,        /* an order is damaged, too new, or for another shard */
    GFEC_ERROR_MESSAGE = 13       /* a message is damaged, or is for another order or piece */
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

/* Overwrites the object's bytes from `offset` on, and patches the rest of the stripe to match. The
 * old bytes are read from the stripe, so heal it first if it may be damaged. */
gfec_status gfec_update(const gfec_code *code, size_t offset, const void *bytes, size_t len,
                        uint8_t *const *shards, size_t shard_count, size_t shard_len);

/* Patches the parity shards after `len` bytes of a data shard, from `offset` on, have changed. If
 * old_bytes is not what the shard held, the parity ends up wrong. Refused if data_shards is 0. */
gfec_status gfec_update_parity(const gfec_code *code, size_t shard, size_t offset,
                               const void *old_bytes, const void *new_bytes, size_t len,
                               uint8_t *const *parity, size_t parity_count, size_t shard_len);

/* Finds out whether all parity is what the data gives. Only reads the shards. After a rebuild it
 * proves little: give gfec_check the stripe with its losses instead. */
gfec_status gfec_verify(const gfec_code *code, uint8_t *const *shards, size_t shard_count,
                        size_t shard_len, bool *consistent);

/* Rebuilds the lost shards in place, and changes no other. Leave a lost shard's pointer null if it
 * is not wanted. The call takes every shard for itself: all must be writable, overlap no other, and
 * be unused by other threads. gfec_decode and repairs accept shared or read-only shards. All of these
 * trust the shards that remain, and gfec_heal does not. */
gfec_status gfec_rebuild(const gfec_code *code, uint8_t *const *shards, size_t shard_count,
                         size_t shard_len, const size_t *lost, size_t lost_count);

/* Writes the object. Only reads the shards, and ignores the lost ones, whose pointers may be null. */
gfec_status gfec_decode(const gfec_code *code, uint8_t *const *shards, size_t shard_count,
                        size_t shard_len, const size_t *lost, size_t lost_count, void *object,
                        size_t object_len);

/* ---- Checksums ----
 *
 * These do as the calls above, and in the same pass continue the standard CRC32C of every shard.
 * `checksums` has shard_count numbers. Start each at 0; to go through long shards block by block, pass
 * what the block before left. */

gfec_status gfec_encode_with_checksums(const gfec_code *code, const void *object, size_t object_len,
                                       uint8_t *const *shards, size_t shard_count, size_t shard_len,
                                       uint32_t *checksums);
gfec_status gfec_encode_parity_with_checksums(const gfec_code *code, uint8_t *const *shards,
                                              size_t shard_count, size_t shard_len,
                                              uint32_t *checksums);

/* No shard may be null. If a survivor's checksum is not the one that was stored, count it as lost and
 * rebuild again. */
gfec_status gfec_rebuild_with_checksums(const gfec_code *code, uint8_t *const *shards,
                                        size_t shard_count, size_t shard_len, const size_t *lost,
                                        size_t lost_count, uint32_t *checksums);

/* ---- Corrupt shards ----
 *
 * With s shards lost, e may be corrupt at each offset within the sub-chunks, as long as 2e + s is
 * within the tolerance. Two results are optional, and may be null:
 * - corrupt has room for n flags, and gets true for each shard that had wrong bytes.
 * - *spare gets the tolerance less s. At 0, some or all of the bytes could not be checked. */

/* Checks the shards that are not lost against one another, and only reads them. The pointers of lost
 * ones may be null. With GFEC_ERROR_CORRUPT, both results are written too. */
gfec_status gfec_check(const gfec_code *code, uint8_t *const *shards, size_t shard_count,
                       size_t shard_len, const size_t *lost, size_t lost_count, bool *corrupt,
                       size_t *spare);

/* Corrects the corrupt shards and rebuilds the lost ones, in place. It may write any shard. */
gfec_status gfec_heal(const gfec_code *code, uint8_t *const *shards, size_t shard_count,
                      size_t shard_len, const size_t *lost, size_t lost_count, bool *corrupt,
                      size_t *spare);

/* ---- Reading a range of the object ---- */

typedef struct gfec_read gfec_read;

typedef struct gfec_range {
    size_t offset, len;
} gfec_range;

typedef struct gfec_message {
    const void *bytes;
    size_t len;
} gfec_message;

typedef struct gfec_shard_range {
    size_t shard, offset, len;
} gfec_shard_range;

/* After the first three, zeros are the defaults. */
typedef struct gfec_read_request {
    size_t shard_len;   /* the length with which the shards were encoded */
    size_t offset, len; /* the range of the object */
    const size_t *down; /* shards that cannot be read */
    size_t down_count;
    const gfec_shard_range *unreadable; /* parts of other shards that cannot be read or trusted */
    size_t unreadable_count;
    bool checked; /* fetch the spare shards too, and correct the bytes as gfec_heal would */
} gfec_read_request;

typedef struct gfec_fetch {
    size_t shard;       /* the shard to read */
    size_t range_count; /* how many byte ranges of it */
    size_t read_len;    /* their total length */
} gfec_fetch;

/* Plans a read. On an error *read is null. */
gfec_status gfec_read_new(const gfec_code *code, const gfec_read_request *request, gfec_read **read);
/* Null is ignored. */
void gfec_read_free(gfec_read *read);

/* Fetches are numbered from 0, in the order of their shards. */
gfec_status gfec_read_fetch_count(const gfec_read *read, size_t *count);
gfec_status gfec_read_fetch(const gfec_read *read, size_t fetch, gfec_fetch *info);

/* Writes a fetch's range_count ranges, in rising order. `capacity` is the room in `ranges`. */
gfec_status gfec_read_ranges(const gfec_read *read, size_t fetch, gfec_range *ranges,
                             size_t capacity);

/* Writes the range of the object, given the joined ranges of each fetch, in order. corrupt and spare
 * are as for gfec_heal; a read that is not checked has 0 spare. */
gfec_status gfec_read_run(const gfec_read *read, const gfec_message *fetched, size_t fetched_count,
                          void *bytes, size_t len, bool *corrupt, size_t *spare);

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

/* Computes a helper's message from the bytes of its ranges, joined in order. Messages for pieces of
 * a shard cannot be joined: for that, use orders. */
gfec_status gfec_repair_respond(const gfec_repair *repair, size_t helper, const void *read,
                                size_t read_len, void *message, size_t message_len);

/* Writes the lost shards, in the request's order, from one message for each helper, in theirs. */
gfec_status gfec_repair_rebuild(const gfec_repair *repair, const gfec_message *messages,
                                size_t message_count, uint8_t *const *rebuilt,
                                size_t rebuilt_count, size_t shard_len);

/* ---- Repair in pieces, by helpers that follow orders and plan nothing ---- */

typedef struct gfec_newcomer gfec_newcomer;
typedef struct gfec_order gfec_order;

/* The most bytes that an order can have, in any release. */
enum { GFEC_MAX_ORDER_LEN = 1048576 };

/* Prepares to repair shards of shard_len bytes, about piece_len bytes of each at a time, and at most
 * 64 MiB. On an error *newcomer is null. */
gfec_status gfec_newcomer_new(const gfec_repair *repair, size_t shard_len, size_t piece_len,
                              gfec_newcomer **newcomer);
/* Null is ignored. */
void gfec_newcomer_free(gfec_newcomer *newcomer);

/* The order for one of the repair's helpers. It lives as long as the newcomer: do not free it. */
gfec_status gfec_newcomer_order(const gfec_newcomer *newcomer, size_t helper,
                                const gfec_order **order);

/* Pieces are numbered from 0. A rebuilt piece is range_count ranges of its shard, joined in order. */
gfec_status gfec_newcomer_piece_count(const gfec_newcomer *newcomer, size_t *count);
gfec_status gfec_newcomer_piece(const gfec_newcomer *newcomer, size_t piece, size_t *range_count,
                                size_t *piece_len);
gfec_status gfec_newcomer_ranges(const gfec_newcomer *newcomer, size_t piece, gfec_range *ranges,
                                 size_t capacity);

/* Writes a piece of each lost shard, in the request's order, from each helper's message for it. */
gfec_status gfec_newcomer_rebuild(const gfec_newcomer *newcomer, size_t piece,
                                  const gfec_message *messages, size_t message_count,
                                  uint8_t *const *rebuilt, size_t rebuilt_count, size_t piece_len);

/* Writes the bytes to send to the helper, and their length. With null for `bytes` and a capacity of
 * 0, it gives only the length. Every later release will carry the order out with the same result. */
gfec_status gfec_order_bytes(const gfec_order *order, void *bytes, size_t capacity, size_t *len);

/* Loads an order on the helper that holds `shard`, with a length of shard_len. An order for another
 * shard or length is refused. On an error *order is null. */
gfec_status gfec_order_new(const void *bytes, size_t len, size_t shard, size_t shard_len,
                           gfec_order **order);
/* Null is ignored. */
void gfec_order_free(gfec_order *order);

/* What to read and send for each piece. only_copies is always false: messages end with a check. */
gfec_status gfec_order_piece_count(const gfec_order *order, size_t *count);
gfec_status gfec_order_piece(const gfec_order *order, size_t piece, gfec_helper *info);
gfec_status gfec_order_ranges(const gfec_order *order, size_t piece, gfec_range *ranges,
                              size_t capacity);

/* Computes the message for a piece from the bytes of its ranges, joined in order. */
gfec_status gfec_order_respond(const gfec_order *order, size_t piece, const void *read,
                               size_t read_len, void *message, size_t message_len);

#ifdef __cplusplus
}
#endif
#endif
