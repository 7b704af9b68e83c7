// Coding the stripes of one pool. Every method may throw.
#pragma once

#include "profile.h"
#include "warnings.h"

namespace gfec_ceph {

class Pool {
  public:
    Pool(const std::string &plugin, Profile &profile) : settings_(read_profile(plugin, profile)) {}

    std::vector<std::string> warnings(size_t most_shards_in_a_rule) const {
        const size_t len = chunk_len(settings_.stripe_unit * data_shards());
        return warnings_about(settings_, len, most_shards_in_a_rule);
    }
    const Placement &placement() const noexcept { return settings_.placement; }
    size_t shards() const noexcept { return code().info().shards; }
    size_t data_shards() const noexcept { return code().info().min_shards; }
    size_t sub_chunks() const noexcept { return code().info().sub_chunks; }
    size_t chunk_len(size_t stripe_len) const noexcept {
        const size_t row = data_shards() * settings_.granule;
        return (stripe_len + row - 1) / row * settings_.granule;
    }

    // What to fetch for the `wanted` chunks. False if they cannot be had. Asked again with only the
    // chosen shards available, it asks the same of each.
    bool reads(const Ids &wanted, const Ids &available, Reads &reads) const;
    bool whole_reads(const Ids &wanted, const Ids &available, Ids &chosen) const;

    void encode(const Ids &wanted, const Buffer &stripe, Chunks &chunks) const;
    // `given` has what `reads` asked for. Chunks shorter than `chunk_len` are parts.
    void decode(const Ids &wanted, const Chunks &given, int chunk_len, Chunks &decoded) const;
    // Appends the stripe's data.
    void decode_stripe(const Chunks &given, Buffer &stripe) const;

    // For Ceph's lrc and clay, which build on other plugins, and give them a buffer for every
    // chunk.
    void encode_in_place(Chunks &chunks) const;
    void decode_in_place(const Chunks &given, Chunks &chunks) const;

  private:
    const Code &code() const noexcept { return *settings_.code; }
    bool holds_plain_data() const { return code().info().data_shards > 0; }
    Shards set_of(const Ids &ids) const;
    Shards set_of(const Chunks &chunks) const;
    const Rebuild *partial(const Shards &wanted, const Shards &available) const;
    std::shared_ptr<const Rebuild> whole(const Shards &lost, const Shards &available) const;
    void encode_parity(const Buffer *const *data, uint8_t *const *parity, size_t len) const;
    void rebuild(const Rebuild &plan, const Chunks &given, uint8_t *const *rebuilt, size_t count,
                 size_t len) const;
    void rebuild_missing(const Shards &wanted, const Chunks &given, size_t len,
                         Chunks &rebuilt) const;

    Settings settings_;
};

} // namespace gfec_ceph
