// Stands in for a Ceph daemon: loads plugins, Ceph's own among them, and calls them as an OSD does.
#pragma once

#include "../src/release.h"

#include <dlfcn.h>
#include <rados/librados.h>

#include <cstdlib>
#include <cstring>
#include <iostream>
#include <numeric>
#include <random>

#define EXPECT(condition)                                                                          \
    ((condition) ? void()                                                                          \
                 : (std::cerr << __FILE__ << ":" << __LINE__ << ": not " #condition " in "         \
                              << host::doing << "\n",                                              \
                    std::exit(1)))

// Ceph's own plugins log through this.
namespace ceph::global {
void *g_ceph_context;
}

namespace host {

using namespace gfec_ceph;
using Coder = std::shared_ptr<ceph::ErasureCodeInterface>;

// For the message of a failed check.
inline std::string doing;
inline ceph::ErasureCodePlugin *just_added;

inline void start() {
    rados_t unconnected;
    EXPECT(rados_create(&unconnected, nullptr) == 0);
    ceph::global::g_ceph_context = rados_cct(unconnected);
}

// "plugin=clay k=4 m=2"
inline Profile profile_of(const std::string &text) {
    Profile profile;
    std::istringstream words(text);
    for (std::string word; words >> word;)
        profile[word.substr(0, word.find('='))] = word.substr(word.find('=') + 1);
    return profile;
}

// Null if the profile is refused. Like a monitor, it runs `init` again on what the first run left.
inline Coder try_load(const std::string &folder, const std::string &text,
                      std::string *said = nullptr) {
    doing = folder + " " + text;
    Profile profile = profile_of(text);
    Coder coder;
    std::stringstream messages;
    auto &registry = ceph::ErasureCodePluginRegistry::singleton;
    if (registry.factory(profile["plugin"], folder, profile, &coder, &messages) == 0) {
        EXPECT(profile == coder->profile());
        Coder again;
        EXPECT(registry.factory(profile["plugin"], folder, profile, &again, &messages) == 0);
        EXPECT(profile == coder->profile());
    } else {
        coder = nullptr;
    }
    if (said) *said = messages.str();
    return coder;
}

inline Coder load(const std::string &folder, const std::string &text) {
    const Coder coder = try_load(folder, text);
    EXPECT(coder);
    return coder;
}

inline Ids up_to(int count) {
    Ids ids;
    for (int id = 0; id < count; id++) ids.insert(id);
    return ids;
}

inline Ids without(Ids ids, const Ids &others) {
    for (const int id : others) ids.erase(id);
    return ids;
}

inline Ids data_ids(const Coder &coder) {
    const std::vector<int> &mapping = coder->mapping();
    if (mapping.empty()) return up_to(coder->data_shards());
    return {mapping.begin(), mapping.begin() + coder->data_shards()};
}

// Contiguous and on a page, as the messenger delivers data.
inline Buffer allocate(size_t len) {
    Buffer buffer;
    buffer.push_back(ceph::buffer::create_aligned(len, 4096));
    return buffer;
}

inline Buffer random_bytes(size_t len, std::mt19937_64 &random) {
    Buffer buffer = allocate(len);
    char *bytes = buffer.c_str();
    for (size_t at = 0; at < len; at += 8) {
        const uint64_t word = random();
        std::memcpy(bytes + at, &word, std::min<size_t>(8, len - at));
    }
    return buffer;
}

inline Buffer slice(const Buffer &buffer, size_t offset, size_t len) {
    Buffer part;
    part.substr_of(buffer, offset, len);
    return part;
}

// An object's shards. Its length is a whole number of stripes.
inline Chunks encode(const Coder &coder, const Buffer &object, size_t chunk_len) {
    const Ids all = up_to(coder->shards());
    const size_t width = chunk_len * coder->data_shards();
    Chunks shards;
    for (size_t offset = 0; offset < object.length(); offset += width) {
        Chunks chunks;
        EXPECT(coder->encode(all, slice(object, offset, width), &chunks) == 0);
        for (auto &[shard, chunk] : chunks) {
            EXPECT(chunk.length() == chunk_len);
            shards[shard].claim_append(chunk);
        }
    }
    return shards;
}

inline size_t sub_chunks_in(const Runs &runs) {
    return std::accumulate(runs.begin(), runs.end(), size_t(0),
                           [](size_t sum, const auto &run) { return sum + run.second; });
}

// What the helpers reply: their runs of every stripe, joined.
inline Chunks fetch(const Coder &coder, const Chunks &shards, size_t chunk_len,
                    const Reads &reads) {
    const size_t unit = chunk_len / coder->sub_chunks();
    Chunks replies;
    for (const auto &[shard, runs] : reads) {
        const Buffer &stored = shards.at(shard);
        replies[shard] = allocate(stored.length() / chunk_len * sub_chunks_in(runs) * unit);
        char *to = replies[shard].c_str();
        auto from = stored.begin();
        for (size_t offset = 0; offset < stored.length(); offset += chunk_len) {
            for (const auto &[first, count] : runs) {
                from += offset + first * unit - from.get_off();
                from.copy(count * unit, to);
                to += count * unit;
            }
        }
    }
    return replies;
}

// A client's read, from whole shards.
inline Buffer read(const Coder &coder, const Chunks &replies, size_t chunk_len) {
    Buffer object;
    for (size_t offset = 0; offset < replies.begin()->second.length(); offset += chunk_len) {
        Chunks chunks;
        for (const auto &[shard, reply] : replies)
            chunks[shard].substr_of(reply, offset, chunk_len);
        Buffer stripe;
        EXPECT(coder->decode_stripe(chunks, &stripe) == 0);
        object.claim_append(stripe);
    }
    return object;
}

// Recovery asks again what was read, and cuts every reply by the first helper's amount.
inline Chunks recover(const Coder &coder, const Ids &wanted, const Chunks &replies,
                      size_t chunk_len) {
    Ids answered;
    for (const auto &reply : replies) answered.insert(reply.first);
    Reads reads;
    EXPECT(coder->reads(wanted, answered, &reads) == 0);
    const size_t each = sub_chunks_in(reads.begin()->second) * (chunk_len / coder->sub_chunks());
    Chunks shards;
    for (size_t offset = 0; offset < replies.at(reads.begin()->first).length(); offset += each) {
        Chunks chunks, rebuilt;
        for (const auto &[shard, reply] : replies) chunks[shard].substr_of(reply, offset, each);
        EXPECT(coder->decode(wanted, chunks, &rebuilt, chunk_len) == 0);
        for (const int shard : wanted) shards[shard].claim_append(rebuilt.at(shard));
    }
    return shards;
}

} // namespace host

ceph::ErasureCodePluginRegistry ceph::ErasureCodePluginRegistry::singleton;

int ceph::ErasureCodePluginRegistry::add(const std::string &, ErasureCodePlugin *plugin) {
    host::just_added = plugin;
    return 0;
}

// Unlike Ceph's, this keeps each folder's plugins apart, so that two of one name can be compared.
int ceph::ErasureCodePluginRegistry::factory(const std::string &name, const std::string &folder,
                                             gfec_ceph::Profile &profile, host::Coder *coder,
                                             std::ostream *messages) {
    static auto &loaded = *new std::map<std::string, ErasureCodePlugin *>;
    const std::string path = folder + "/libec_" + name + ".so";
    if (!loaded.count(path)) {
        void *library = dlopen(path.c_str(), RTLD_NOW);
        if (!library) host::doing = dlerror();
        EXPECT(library);
        const auto init = reinterpret_cast<int (*)(const char *, const char *)>(
            dlsym(library, "__erasure_code_init"));
        EXPECT(init(name.c_str(), folder.c_str()) == 0);
        loaded[path] = host::just_added;
    }
    return loaded[path]->make(folder, profile, coder, messages);
}
