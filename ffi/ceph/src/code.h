// A code and its plans. Ceph makes a coder for each placement group, and they all share this.
#pragma once

#include "rebuild.h"

#include <deque>
#include <mutex>
#include <unordered_map>

namespace gfec_ceph {

class Code {
  public:
    // Throws unless the text names a code that Ceph can carry.
    static std::shared_ptr<const Code> shared(const std::string &text);
    explicit Code(const std::string &text);

    const gfec_code *handle() const { return handle_.get(); }
    const gfec_info &info() const { return info_; }
    bool is_mds() const { return info_.min_shards + info_.tolerance == info_.shards; }

    // The repair of one shard from parts of others, or null if that would save nothing.
    //
    // A shard has only this one, whoever else is down. When a helper fails, Ceph takes the replies
    // that it has for answers to the next plan. Another partial plan would make wrong bytes of
    // them.
    const Rebuild *partial(size_t lost) const { return partial_[lost].get(); }

    // Rebuilds from whole chunks. Null if the `available` shards are not enough.
    std::shared_ptr<const Rebuild> whole(const Shards &lost, Shards available) const;

    // As few as an MDS code needs, the `preferred` first, and otherwise the lowest.
    Shards any_enough(const Shards &available, const Shards &preferred) const;

  private:
    using Pattern = std::pair<Shards, Shards>;
    struct Hash {
        size_t operator()(const Pattern &pattern) const {
            return std::hash<Shards>()(pattern.first) * 3 + std::hash<Shards>()(pattern.second);
        }
    };

    void check_limits() const;

    std::unique_ptr<gfec_code, void (*)(gfec_code *)> handle_{nullptr, gfec_code_free};
    gfec_info info_;
    std::vector<std::shared_ptr<const Rebuild>> partial_;

    mutable std::mutex mutex_;
    mutable std::unordered_map<Pattern, std::shared_ptr<const Rebuild>, Hash> plans_;
    mutable std::deque<Pattern> oldest_first_;
};

} // namespace gfec_ceph
