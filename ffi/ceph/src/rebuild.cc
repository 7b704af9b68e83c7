#include "rebuild.h"

#include <algorithm>
#include <cerrno>
#include <cstring>

namespace gfec_ceph {
namespace {

using Marks = std::vector<bool>;

Runs runs_of(const Marks &marks) {
    Runs runs;
    for (int at = 0; at < int(marks.size()); at++) {
        if (!marks[at]) continue;
        if (at == 0 || !marks[at - 1]) runs.emplace_back(at, 0);
        runs.back().second++;
    }
    return runs;
}

size_t marked(const Marks &marks) { return std::count(marks.begin(), marks.end(), true); }

// Marks more, up to `count`. Those outside the needed ones go first, so that the needed ones stay
// together in the reply and are not copied.
Marks padded(Marks marks, size_t count) {
    const size_t first = std::find(marks.begin(), marks.end(), true) - marks.begin();
    const size_t end = marks.rend() - std::find(marks.rbegin(), marks.rend(), true);
    size_t missing = count - marked(marks);
    const auto add = [&](size_t at) {
        if (missing == 0 || marks[at]) return;
        marks[at] = true;
        missing--;
    };
    for (size_t at = end; at < marks.size(); at++) add(at);
    for (size_t at = first; at-- > 0;) add(at);
    for (size_t at = first; at < end; at++) add(at);
    return marks;
}

// The sub-chunks that a helper reads.
Marks needed(const gfec_repair *repair, size_t index, size_t sub_chunks, gfec_helper &helper) {
    constexpr size_t UNIT = 64;
    check(gfec_repair_helper(repair, index, sub_chunks * UNIT, &helper));
    std::vector<gfec_range> ranges(helper.range_count);
    check(gfec_repair_ranges(repair, index, sub_chunks * UNIT, ranges.data(), ranges.size()));
    Marks marks(sub_chunks);
    for (const gfec_range &range : ranges) {
        if (range.offset % UNIT || range.len % UNIT)
            throw Failure(EINVAL, "Ceph cannot read part of a sub-chunk");
        std::fill_n(marks.begin() + range.offset / UNIT, range.len / UNIT, true);
    }
    return marks;
}

} // namespace

void check(gfec_status status) {
    if (status == GFEC_OK) return;
    const bool is_fault = status == GFEC_ERROR_UNRECOVERABLE || status == GFEC_ERROR_INTERNAL;
    throw Failure(is_fault ? EIO : EINVAL, gfec_last_error());
}

std::shared_ptr<const Rebuild> Rebuild::plan(const gfec_code *code, const gfec_info &info,
                                             const Shards &lost, const Shards &helping,
                                             Sending sending) {
    std::vector<size_t> lost_list, down;
    for (size_t shard = 0; shard < info.shards; shard++) {
        if (lost[shard]) lost_list.push_back(shard);
        else if (!helping[shard]) down.push_back(shard);
    }
    // Helpers cannot compute, so they send all that they read.
    const gfec_request request{lost_list.data(),  lost_list.size(), down.data(),
                               down.size(),       nullptr,          0,
                               GFEC_MINIMIZE_DISK};
    auto made = std::make_shared<Rebuild>();
    gfec_repair *repair;
    const gfec_status status = gfec_repair_new(code, &request, &repair);
    made->repair_.reset(repair);
    if (status == GFEC_ERROR_UNRECOVERABLE) return nullptr;
    check(status);
    made->lost_count_ = lost_list.size();
    made->sub_chunks_ = info.sub_chunks;

    size_t count, each = sending == Sending::WHOLE_CHUNKS ? info.sub_chunks : 0;
    check(gfec_repair_helper_count(repair, &count));
    std::vector<gfec_helper> helpers(count);
    std::vector<Marks> needs;
    for (size_t index = 0; index < count; index++) {
        needs.push_back(needed(repair, index, info.sub_chunks, helpers[index]));
        each = std::max(each, marked(needs.back()));
    }
    made->sub_chunks_each_ = each;
    for (size_t index = 0; index < count; index++) {
        const Marks sent = padded(needs[index], each);
        Marks used;
        for (size_t at = 0; at < sent.size(); at++)
            if (sent[at]) used.push_back(needs[index][at]);
        const gfec_helper &helper = helpers[index];
        made->helpers_.push_back(
            {int(helper.shard), runs_of(sent), runs_of(used), helper.only_copies});
        made->helping_.set(helper.shard);
    }
    return made;
}

void Rebuild::run(const uint8_t *const *sent, uint8_t *const *rebuilt, size_t chunk_len) const {
    const size_t unit = chunk_len / sub_chunks_;
    gfec_message messages[MAX_SHARDS];
    std::vector<std::unique_ptr<uint8_t[]>> copies;
    const auto room = [&](size_t len) {
        copies.push_back(std::unique_ptr<uint8_t[]>(new uint8_t[len]));
        return copies.back().get();
    };
    for (size_t index = 0; index < helpers_.size(); index++) {
        const Helper &helper = helpers_[index];
        gfec_message &message = messages[index];
        message = {sent[index] + helper.used[0].first * unit, helper.used[0].second * unit};
        if (helper.used.size() > 1) {
            uint8_t *joined = room(sub_chunks_each_ * unit);
            message = {joined, 0};
            for (const auto &[first, count] : helper.used) {
                std::memcpy(joined + message.len, sent[index] + first * unit, count * unit);
                message.len += count * unit;
            }
        }
        // What the helper would have computed is computed here.
        if (!helper.only_copies) {
            gfec_helper info;
            check(gfec_repair_helper(repair_.get(), index, chunk_len, &info));
            uint8_t *answer = room(info.message_len);
            check(gfec_repair_respond(repair_.get(), index, message.bytes, message.len, answer,
                                      info.message_len));
            message = {answer, info.message_len};
        }
    }
    check(gfec_repair_rebuild(repair_.get(), messages, helpers_.size(), rebuilt, lost_count_,
                              chunk_len));
}

} // namespace gfec_ceph
