// Reading Ceph's buffers, which are lists of fragments, where they lie.
#pragma once

#include "rebuild.h"

#include <algorithm>
#include <forward_list>

namespace gfec_ceph {

// Calls work(starts, offset, len) for each stretch in which all the `buffers`, of `len` bytes each,
// are contiguous. A fragmented buffer is copied only if it may not be cut, or its fragments are
// tiny.
template <class Work>
void for_each_piece(const Buffer *const *buffers, size_t count, size_t len, bool may_cut,
                    Work work) {
    constexpr size_t SHORTEST_WORTH_A_CALL = 2048;
    if (len == 0) return;
    const size_t most_fragments = may_cut ? 1 + len / SHORTEST_WORTH_A_CALL : 1;
    std::forward_list<Buffer> copies;
    const ceph::buffer::ptr_node *next[MAX_SHARDS];
    const uint8_t *starts[MAX_SHARDS];
    size_t left[MAX_SHARDS];
    for (size_t index = 0; index < count; index++) {
        const Buffer *buffer = buffers[index];
        if (buffer->get_num_buffers() > most_fragments) {
            copies.emplace_front(*buffer).rebuild();
            buffer = &copies.front();
        }
        next[index] = &buffer->front();
        starts[index] = nullptr;
        left[index] = 0;
    }
    for (size_t offset = 0; offset < len;) {
        size_t piece = len - offset;
        for (size_t index = 0; index < count; index++) {
            while (left[index] == 0) {
                Buffer::buffers_t::const_iterator fragment(next[index]);
                left[index] = fragment->length();
                if (left[index])
                    starts[index] = reinterpret_cast<const uint8_t *>(fragment->c_str());
                next[index] = &*++fragment;
            }
            piece = std::min(piece, left[index]);
        }
        work(starts, offset, piece);
        offset += piece;
        for (size_t index = 0; index < count; index++) {
            starts[index] += piece;
            left[index] -= piece;
        }
    }
}

} // namespace gfec_ceph
