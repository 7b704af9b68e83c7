#include "warnings.h"

#include <algorithm>

namespace gfec_ceph {
namespace {

// The least that a disk reads.
constexpr size_t PAGE = 4096;

size_t pages_read(const Rebuild &plan, size_t sub_chunk_len) {
    size_t pages = 0;
    for (const Rebuild::Helper &helper : plan.helpers()) {
        size_t passed = 0;
        for (const auto &[first, count] : helper.sent) {
            const size_t end = ((first + count) * sub_chunk_len + PAGE - 1) / PAGE;
            pages += end - std::max(passed, first * sub_chunk_len / PAGE);
            passed = end;
        }
    }
    return pages;
}

} // namespace

std::vector<std::string> warnings_about(const Settings &settings, size_t chunk_len,
                                        size_t most_shards_in_a_rule) {
    using std::to_string;
    const gfec_info &info = settings.code->info();
    std::vector<std::string> warnings;
    if (info.shards > most_shards_in_a_rule)
        warnings.push_back("the CRUSH rule made for a new pool takes " +
                           to_string(most_shards_in_a_rule) + " shards; raise its max_size to " +
                           to_string(info.shards));
    if (info.sub_chunks == 1 || !settings.repairs_from_parts) return warnings;

    size_t saving = 0, most_pages = 0;
    for (size_t shard = 0; shard < info.shards; shard++) {
        if (const Rebuild *plan = settings.code->partial(shard)) {
            saving++;
            most_pages = std::max(most_pages, pages_read(*plan, chunk_len / info.sub_chunks));
        }
    }
    if (saving < info.shards)
        warnings.push_back(
            "Ceph's helpers all send the same amount and cannot compute, so " +
            (saving ? to_string(info.shards - saving) + " of this code's " : "all ") +
            to_string(info.shards) + " shards are repaired from whole ones, which saves " +
            "nothing over technique=rs; technique=clay saves on every shard");
    if (most_pages > info.min_shards * ((chunk_len + PAGE - 1) / PAGE))
        warnings.push_back("with chunks of " + to_string(chunk_len) +
                           " bytes, some repairs make the disks read more than for Reed-Solomon; " +
                           "a new pool should have stripe_unit=" +
                           to_string(info.sub_chunks * PAGE / 1024) + "K, or else repair=whole");
    return warnings;
}

} // namespace gfec_ceph
