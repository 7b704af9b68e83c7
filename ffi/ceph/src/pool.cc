#include "pool.h"

#include "pieces.h"

#include <cerrno>
#include <climits>

namespace gfec_ceph {
namespace {

// Room for new chunks. Short ones share an allocation, which would cost more than coding them. Long
// ones each start on a page, since BlueStore copies what does not.
class NewChunks {
  public:
    NewChunks(size_t count, size_t len) : len_(len), is_shared_(len < 65536) {
        if (count * len > INT_MAX) throw Failure(EINVAL, "a stripe's chunks must take under 2 GiB");
        if (is_shared_) shared_ = allocate(count * len, 64);
        for (size_t index = 0; index < count; index++) {
            char *start = is_shared_ ? shared_.c_str() + index * len
                                     : apart_.emplace_back(allocate(len, 4096)).c_str();
            starts_[index] = reinterpret_cast<uint8_t *>(start);
        }
    }
    uint8_t *const *starts() const { return starts_; }
    void append_to(Buffer &buffer, size_t index) const {
        buffer.push_back(is_shared_ ? Memory(shared_, index * len_, len_) : apart_[index]);
    }

  private:
    using Memory = ceph::buffer::ptr;

    // Aligned by hand: glibc maps and unmaps a large aligned allocation afresh each time.
    static Memory allocate(size_t len, size_t alignment) {
        Memory memory = ceph::buffer::create(len + alignment);
        memory.set_offset(-reinterpret_cast<uintptr_t>(memory.c_str()) % alignment);
        memory.set_length(len);
        return memory;
    }

    size_t len_;
    bool is_shared_;
    Memory shared_;
    std::vector<Memory> apart_;
    uint8_t *starts_[MAX_SHARDS];
};

Buffer &emptied(Chunks &chunks, int shard) {
    Buffer &chunk = chunks.try_emplace(chunks.end(), shard)->second;
    chunk.clear();
    return chunk;
}

size_t common_len(const Chunks &chunks) {
    const size_t len = chunks.empty() ? 0 : chunks.begin()->second.length();
    for (const auto &chunk : chunks)
        if (chunk.second.length() != len) throw Failure(EIO, "the chunks differ in length");
    return len;
}

uint8_t *writable(Buffer &chunk) { return reinterpret_cast<uint8_t *>(chunk.c_str()); }

void add(Shards &set, int shard, size_t shards) {
    if (size_t(shard) >= shards)
        throw Failure(EINVAL, "there is no shard " + std::to_string(shard));
    set[shard] = true;
}

} // namespace

Shards Pool::set_of(const Ids &ids) const {
    Shards set;
    for (const int shard : ids) add(set, shard, shards());
    return set;
}

Shards Pool::set_of(const Chunks &chunks) const {
    Shards set;
    for (const auto &chunk : chunks) add(set, chunk.first, shards());
    return set;
}

// Only recovery wants one chunk alone. Everything else counts on whole chunks.
const Rebuild *Pool::partial(const Shards &wanted, const Shards &available) const {
    if (!settings_.repairs_from_parts || wanted.count() != 1 || (wanted & available).any())
        return nullptr;
    size_t lost = 0;
    while (!wanted[lost]) lost++;
    const Rebuild *plan = code().partial(lost);
    return plan && (plan->helping() & ~available).none() ? plan : nullptr;
}

std::shared_ptr<const Rebuild> Pool::whole(const Shards &lost, const Shards &available) const {
    auto plan = code().whole(lost, available);
    if (!plan) throw Failure(EIO, "too few chunks remain");
    return plan;
}

bool Pool::reads(const Ids &wanted, const Ids &available, Reads &reads) const {
    if (const Rebuild *plan = partial(set_of(wanted), set_of(available))) {
        for (const Rebuild::Helper &helper : plan->helpers()) reads[helper.shard] = helper.sent;
        return true;
    }
    Ids chosen;
    if (!whole_reads(wanted, available, chosen)) return false;
    for (const int shard : chosen) reads[shard] = {{0, int(sub_chunks())}};
    return true;
}

bool Pool::whole_reads(const Ids &wanted_ids, const Ids &available_ids, Ids &chosen_ids) const {
    const Shards wanted = set_of(wanted_ids), available = set_of(available_ids);
    const Shards lost = wanted & ~available;
    Shards chosen = wanted & available;
    if (lost.any() && code().is_mds()) {
        if (available.count() < data_shards()) return false;
        chosen = code().any_enough(available, wanted);
    } else if (lost.any()) {
        const auto plan = code().whole(lost, available);
        if (!plan) return false;
        chosen |= plan->helping();
    }
    for (size_t shard = 0; shard < shards(); shard++)
        if (chosen[shard]) chosen_ids.insert(chosen_ids.end(), shard);
    return true;
}

void Pool::encode_parity(const Buffer *const *data, uint8_t *const *parity, size_t len) const {
    const size_t k = data_shards(), n = shards();
    for_each_piece(data, k, len, sub_chunks() == 1, [&](auto starts, size_t offset, size_t piece) {
        uint8_t *stripe[MAX_SHARDS];
        // The library only reads the data.
        for (size_t shard = 0; shard < k; shard++)
            stripe[shard] = const_cast<uint8_t *>(starts[shard]);
        for (size_t shard = k; shard < n; shard++) stripe[shard] = parity[shard - k] + offset;
        check(gfec_encode_parity(code().handle(), stripe, n, piece));
    });
}

void Pool::encode(const Ids &wanted_ids, const Buffer &stripe, Chunks &chunks) const {
    const Shards wanted = set_of(wanted_ids);
    const size_t len = chunk_len(stripe.length()), n = shards();
    const size_t kept = holds_plain_data() ? data_shards() : 0;
    const NewChunks made(n - kept, len);
    const Buffer *data[MAX_SHARDS] = {&stripe};
    if (kept == 0) {
        for_each_piece(data, 1, stripe.length(), false, [&](auto starts, size_t, size_t all) {
            check(gfec_encode(code().handle(), starts[0], all, made.starts(), n, len));
        });
    } else {
        // Data chunks share the stripe's memory.
        for (size_t shard = 0; shard < kept; shard++) {
            Buffer &chunk = emptied(chunks, shard);
            const size_t start = std::min<size_t>(shard * len, stripe.length());
            chunk.substr_of(stripe, start, std::min(len, stripe.length() - start));
            if (chunk.length() < len) chunk.append_zero(len - chunk.length());
            data[shard] = &chunk;
        }
        encode_parity(data, made.starts(), len);
    }
    for (size_t shard = 0; shard < n; shard++) {
        if (!wanted[shard]) chunks.erase(shard);
        else if (shard >= kept) made.append_to(emptied(chunks, shard), shard - kept);
    }
}

void Pool::encode_in_place(Chunks &chunks) const {
    if (!holds_plain_data()) throw Failure(EINVAL, "this code's data chunks hold parity too");
    const size_t k = data_shards();
    if (set_of(chunks).count() != shards()) throw Failure(EINVAL, "a chunk has no buffer");
    const size_t len = common_len(chunks);
    const Buffer *data[MAX_SHARDS];
    uint8_t *parity[MAX_SHARDS];
    for (auto &[shard, chunk] : chunks) {
        if (size_t(shard) < k) data[shard] = &chunk;
        else parity[shard - k] = writable(chunk);
    }
    encode_parity(data, parity, len);
}

void Pool::rebuild(const Rebuild &plan, const Chunks &given, uint8_t *const *rebuilt, size_t count,
                   size_t len) const {
    const size_t sent_len = len / sub_chunks() * plan.sub_chunks_each();
    const Buffer *sent[MAX_SHARDS];
    size_t helpers = 0;
    for (const auto &[shard, chunk] : given) {
        if (!plan.helping()[shard]) continue;
        if (len % sub_chunks() || chunk.length() != sent_len)
            throw Failure(EIO,
                          "shard " + std::to_string(shard) + " did not send what was asked for");
        sent[helpers++] = &chunk;
    }
    const bool may_cut = sub_chunks() == 1;
    for_each_piece(sent, helpers, sent_len, may_cut, [&](auto starts, size_t offset, size_t piece) {
        uint8_t *targets[MAX_SHARDS];
        for (size_t index = 0; index < count; index++) targets[index] = rebuilt[index] + offset;
        plan.run(starts, targets, may_cut ? piece : len);
    });
}

// Adds the `wanted` chunks that are not `given`.
void Pool::rebuild_missing(const Shards &wanted, const Chunks &given, size_t len,
                           Chunks &rebuilt) const {
    const Shards available = set_of(given), lost = wanted & ~available;
    std::shared_ptr<const Rebuild> held;
    const Rebuild *plan;
    if (common_len(given) != len) {
        plan = partial(wanted, available);
        if (!plan) throw Failure(EIO, "parts of chunks were given where whole ones are needed");
    } else if (lost.any()) {
        plan = (held = whole(lost, available)).get();
    } else {
        return;
    }
    const size_t count = lost.count();
    const NewChunks made(count, len);
    rebuild(*plan, given, made.starts(), count, len);
    for (size_t shard = 0, index = 0; index < count; shard++)
        if (lost[shard]) made.append_to(emptied(rebuilt, shard), index++);
}

void Pool::decode(const Ids &wanted, const Chunks &given, int chunk_len, Chunks &decoded) const {
    rebuild_missing(set_of(wanted), given, chunk_len > 0 ? chunk_len : common_len(given), decoded);
    for (const int shard : wanted)
        if (const auto found = given.find(shard); found != given.end())
            decoded[shard] = found->second;
}

void Pool::decode_stripe(const Chunks &given, Buffer &stripe) const {
    const size_t k = data_shards(), len = common_len(given);
    if (holds_plain_data()) {
        Chunks rebuilt;
        rebuild_missing(~Shards() >> (MAX_SHARDS - k), given, len, rebuilt);
        auto next_given = given.begin();
        auto next_rebuilt = rebuilt.begin();
        for (int shard = 0; shard < int(k); shard++) {
            if (next_given != given.end() && next_given->first == shard)
                stripe.append(next_given++->second);
            else stripe.claim_append(next_rebuilt++->second);
        }
        return;
    }
    const Shards available = set_of(given);
    if (available.count() < k) throw Failure(EIO, "too few chunks remain");
    const Buffer *present[MAX_SHARDS];
    size_t lost[MAX_SHARDS], count = 0, lost_count = 0;
    for (const auto &chunk : given) present[count++] = &chunk.second;
    const NewChunks made(1, k * len);
    for_each_piece(present, count, len, false, [&](auto starts, size_t, size_t) {
        uint8_t *all[MAX_SHARDS] = {};
        for (size_t shard = 0; shard < shards(); shard++) {
            // The library only reads them.
            if (available[shard]) all[shard] = const_cast<uint8_t *>(*starts++);
            else lost[lost_count++] = shard;
        }
        check(gfec_decode(code().handle(), all, shards(), len, lost, lost_count, made.starts()[0],
                          k * len));
    });
    made.append_to(stripe, 0);
}

void Pool::decode_in_place(const Chunks &given, Chunks &chunks) const {
    const Shards all = set_of(chunks), available = set_of(given), lost = all & ~available;
    if (all.count() != shards()) throw Failure(EINVAL, "a chunk has no buffer");
    if (lost.none()) return;
    const size_t len = common_len(chunks);
    uint8_t *rebuilt[MAX_SHARDS];
    size_t count = 0;
    for (auto &[shard, chunk] : chunks)
        if (lost[shard]) rebuilt[count++] = writable(chunk);
    rebuild(*whole(lost, available), chunks, rebuilt, count, len);
}

} // namespace gfec_ceph
