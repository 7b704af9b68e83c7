#include "code.h"

#include <algorithm>
#include <cerrno>

namespace gfec_ceph {

std::shared_ptr<const Code> Code::shared(const std::string &text) {
    // Never destroyed, since a daemon's threads may outlive its static objects.
    static auto &mutex = *new std::mutex;
    static auto &codes = *new std::map<std::string, std::weak_ptr<const Code>>;
    const std::lock_guard lock(mutex);
    for (auto entry = codes.begin(); entry != codes.end();)
        entry = entry->second.expired() ? codes.erase(entry) : std::next(entry);
    auto code = codes[text].lock();
    if (!code) codes[text] = code = std::make_shared<const Code>(text);
    return code;
}

// Plans here what could fail later, when an error would abort an OSD.
Code::Code(const std::string &text) {
    gfec_code *made;
    check(gfec_code_new(text.c_str(), &made));
    handle_.reset(made);
    check(gfec_code_info(made, &info_));
    check_limits();

    Shards most_lost;
    for (size_t shard = 0; shard < info_.tolerance; shard++) most_lost.set(shard);
    if (!whole(most_lost, ~most_lost)) throw Failure(EINVAL, "the code does not decode");

    partial_.resize(info_.shards);
    for (size_t shard = 0; info_.sub_chunks > 1 && shard < info_.shards; shard++) {
        const Shards lost = Shards().set(shard);
        auto plan =
            Rebuild::plan(made, info_, lost, ~lost, Rebuild::Sending::PADDED_TO_THE_LONGEST);
        const size_t helpers = plan->helpers().size();
        if (helpers * plan->sub_chunks_each() <
            std::min(helpers, info_.min_shards) * info_.sub_chunks)
            partial_[shard] = std::move(plan);
    }
}

void Code::check_limits() const {
    const auto refuse = [&](const std::string &why) {
        throw Failure(EINVAL,
                      "Ceph cannot carry " + std::string(info_.name).substr(0, 80) + ": " + why);
    };
    if (info_.shards > MAX_SHARDS) refuse("a pool has at most 127 shards");
    if (info_.data_sub_chunks != info_.min_shards * info_.sub_chunks)
        refuse("its stripe holds less than k chunks of data; technique=clay holds k");
    if (info_.min_shards < 2 || info_.tolerance < 1)
        refuse("a pool needs two data shards, and must survive a loss");
    // A client's read fetches the first k shards, and no more.
    if (info_.data_shards == 0 && !is_mds()) refuse("its first k shards may not give the data");
}

Shards Code::any_enough(const Shards &available, const Shards &preferred) const {
    Shards chosen;
    size_t count = 0;
    for (const Shards &from : {available & preferred, available & ~preferred}) {
        for (size_t shard = 0; shard < info_.shards && count < info_.min_shards; shard++) {
            chosen[shard] = chosen[shard] || from[shard];
            count += from[shard];
        }
    }
    return chosen;
}

std::shared_ptr<const Rebuild> Code::whole(const Shards &lost, Shards available) const {
    // Given more, the planner would take parts of each.
    if (is_mds()) available = any_enough(available, {});
    const Pattern pattern{lost, available};
    {
        const std::lock_guard lock(mutex_);
        if (const auto found = plans_.find(pattern); found != plans_.end()) return found->second;
    }
    auto plan = Rebuild::plan(handle(), info_, lost, available, Rebuild::Sending::WHOLE_CHUNKS);
    const std::lock_guard lock(mutex_);
    // A plan's size grows with the sub-chunks.
    if (oldest_first_.size() >= std::clamp<size_t>(16384 / info_.sub_chunks, 32, 1024)) {
        plans_.erase(oldest_first_.front());
        oldest_first_.pop_front();
    }
    oldest_first_.push_back(pattern);
    plans_.emplace(pattern, plan);
    return plan;
}

} // namespace gfec_ceph
