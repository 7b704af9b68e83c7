// A plan for some lost chunks of a stripe, in the terms that Ceph has: who sends which sub-chunks.
#pragma once

#include "types.h"

#include <gfec.h>

#include <bitset>
#include <memory>

namespace gfec_ceph {

// Ceph numbers shards with a signed byte.
constexpr size_t MAX_SHARDS = 127;
using Shards = std::bitset<MAX_SHARDS>;

// Throws the library's message unless the call succeeded.
void check(gfec_status status);

class Rebuild {
  public:
    struct Helper {
        int shard;
        Runs sent;
        // The part of `sent` that the plan needs, counted within the joined runs.
        Runs used;
        bool only_copies;
    };

    // Ceph cuts every helper's reply by the first one's length, so all must send the same amount.
    enum class Sending { WHOLE_CHUNKS, PADDED_TO_THE_LONGEST };

    // Null if the `helping` shards do not determine the `lost` ones.
    static std::shared_ptr<const Rebuild> plan(const gfec_code *code, const gfec_info &info,
                                               const Shards &lost, const Shards &helping, Sending);

    const std::vector<Helper> &helpers() const { return helpers_; }
    const Shards &helping() const { return helping_; }
    size_t sub_chunks_each() const { return sub_chunks_each_; }

    // `sent` has what each helper sent, and `rebuilt` room for each lost chunk, both in rising
    // order.
    void run(const uint8_t *const *sent, uint8_t *const *rebuilt, size_t chunk_len) const;

  private:
    std::unique_ptr<gfec_repair, void (*)(gfec_repair *)> repair_{nullptr, gfec_repair_free};
    std::vector<Helper> helpers_;
    Shards helping_;
    size_t lost_count_ = 0, sub_chunks_ = 0, sub_chunks_each_ = 0;
};

} // namespace gfec_ceph
