// Tests the plugin through Ceph's interface, against Ceph's own plugins and the C library.
//
// usage: interface OWN REPLACED MIXED: folders with Ceph's plugins; with gfec under all their
// names; and with gfec as jerasure alone.

#include "host.h"

#include <gfec.h>

#include <algorithm>
#include <cmath>
#include <thread>

using namespace host;

namespace {

std::string own, replaced, mixed;
thread_local std::mt19937_64 draws(1);

// The same bytes, cut at random into fragments at any address.
Buffer fragmented(const Buffer &buffer, size_t longest) {
    Buffer cut;
    auto from = buffer.begin();
    while (!from.end()) {
        const size_t len = std::min<size_t>(1 + draws() % longest, from.get_remaining());
        const size_t skipped = draws() % 64;
        ceph::buffer::ptr memory(skipped + len);
        from.copy(len, memory.c_str() + skipped);
        cut.push_back(ceph::buffer::ptr(memory, skipped, len));
    }
    return cut;
}

Chunks sometimes_fragmented(Chunks chunks) {
    for (auto &[shard, chunk] : chunks)
        if (draws() % 3 == 0) chunk = fragmented(chunk, draws() % 2 ? 700 : 20000);
    return chunks;
}

Ids some_of(const Ids &ids, size_t count) {
    Ids chosen;
    std::sample(ids.begin(), ids.end(), std::inserter(chosen, chosen.end()), count, draws);
    return chosen;
}

struct Stored {
    size_t chunk_len;
    Buffer object;
    Chunks shards;
};

Stored store(const Coder &coder, size_t stripe_unit) {
    const size_t len = coder->chunk_len(stripe_unit * coder->data_shards());
    const Buffer object = random_bytes(2 * len * coder->data_shards(), draws);
    return {len, object, encode(coder, object, len)};
}

// Returns how many shards' worth was sent.
double check_recovery(const Coder &coder, const Stored &stored, const Ids &lost, const Ids &down) {
    Reads reads;
    EXPECT(coder->reads(lost, without(without(up_to(coder->shards()), lost), down), &reads) == 0);
    const size_t each = sub_chunks_in(reads.begin()->second);
    for (const auto &[shard, runs] : reads)
        EXPECT(sub_chunks_in(runs) == each && !lost.count(shard) && !down.count(shard));
    const Chunks replies =
        sometimes_fragmented(fetch(coder, stored.shards, stored.chunk_len, reads));
    const Chunks rebuilt = recover(coder, lost, replies, stored.chunk_len);
    for (const int shard : lost) EXPECT(rebuilt.at(shard).contents_equal(stored.shards.at(shard)));
    return double(each * reads.size()) / coder->sub_chunks();
}

void check_read(const Coder &coder, const Stored &stored, const Ids &down) {
    Reads reads;
    EXPECT(coder->reads(data_ids(coder), without(up_to(coder->shards()), down), &reads) == 0);
    for (const auto &[shard, runs] : reads)
        EXPECT(!down.count(shard) && runs == (Runs{{0, coder->sub_chunks()}}));
    const Chunks replies =
        sometimes_fragmented(fetch(coder, stored.shards, stored.chunk_len, reads));
    EXPECT(read(coder, replies, stored.chunk_len).contents_equal(stored.object));
}

// Returns the mean traffic for one lost shard.
double check_losses(const Coder &coder, const Stored &stored, size_t tolerance) {
    const Ids all = up_to(coder->shards());
    double sent = 0;
    for (const int shard : all) sent += check_recovery(coder, stored, {shard}, {});
    check_read(coder, stored, {});
    for (size_t round = 0; round < 8; round++) {
        const Ids absent = some_of(all, 1 + round % tolerance);
        const Ids lost = some_of(absent, 1 + draws() % absent.size());
        check_recovery(coder, stored, lost, without(absent, lost));
        check_read(coder, stored, absent);
    }
    return sent / all.size();
}

void check_same_chunks(const Chunks &ours, const Chunks &theirs) {
    EXPECT(ours.size() == theirs.size());
    for (const auto &[shard, chunk] : theirs) EXPECT(ours.at(shard).contents_equal(chunk));
}

void check_same_as_ceph(const std::string &folder, const std::string &profile, size_t tolerance) {
    const Coder theirs = load(own, profile), ours = load(folder, profile);
    EXPECT(ours->profile() == theirs->profile());
    EXPECT(ours->shards() == theirs->shards() && ours->data_shards() == theirs->data_shards());
    EXPECT(ours->sub_chunks() == theirs->sub_chunks());
    const size_t k = ours->data_shards();
    for (size_t width = 128 * k; width < 5 << 20; width += k * (1 + draws() % width / k))
        EXPECT(ours->chunk_len(width) == theirs->chunk_len(width));
    for (const size_t len : {128 * k, 1000 * k + 1, 20000 * k}) {
        const Buffer stripe = random_bytes(len, draws);
        Chunks expected, whole, cut;
        const Ids all = up_to(ours->shards());
        // New coders, since Ceph's clay takes only one length.
        EXPECT(load(own, profile)->encode(all, stripe, &expected) == 0);
        const Coder coder = load(folder, profile);
        EXPECT(coder->encode(all, stripe, &whole) == 0);
        EXPECT(coder->encode(all, fragmented(stripe, 30000), &cut) == 0);
        check_same_chunks(whole, expected);
        check_same_chunks(cut, expected);
    }
    const Stored stored = store(theirs, 16384);
    double their_traffic = 0;
    for (const int shard : up_to(theirs->shards())) {
        Reads reads;
        EXPECT(theirs->reads({shard}, without(up_to(theirs->shards()), {shard}), &reads) == 0);
        for (const auto &read : reads) their_traffic += sub_chunks_in(read.second);
    }
    their_traffic /= theirs->sub_chunks() * theirs->shards();
    EXPECT(check_losses(ours, stored, tolerance) <= their_traffic + 1e-9);
}

void replaces_ceph_s_plugins() {
    for (const auto &[profile, tolerance] : std::initializer_list<std::pair<const char *, size_t>>{
             {"plugin=jerasure technique=reed_sol_van", 3},
             {"plugin=jerasure technique=reed_sol_van k=2 m=1 packetsize=2048 anything=else", 1},
             {"plugin=jerasure k=10 m=4 technique=reed_sol_van w=8", 4},
             {"plugin=jerasure technique=reed_sol_van k=5 m=2 jerasure-per-chunk-alignment=true",
              2},
             {"plugin=jerasure technique=reed_sol_van k=30 m=9 crush-root=far "
              "crush-failure-domain=rack",
              9},
             {"plugin=isa", 3},
             {"plugin=isa k=21 m=4 w=16", 4},
             {"plugin=isa k=32 m=3", 3},
             {"plugin=isa k=4 m=1", 1},
             {"plugin=isa k=4 m=1 technique=cauchy", 1},
             {"plugin=isa k=9 m=6 technique=cauchy", 6},
             {"plugin=clay", 2},
             {"plugin=clay k=5 m=3 stripe_unit=864K", 3},
             {"plugin=clay k=10 m=4", 4},
             {"plugin=clay k=8 m=4 d=10 w=16 scalar_mds=jerasure", 4},
             {"plugin=clay k=4 m=3 d=4", 3},
             {"plugin=clay k=3 m=1", 1},
         })
        check_same_as_ceph(replaced, profile, tolerance);
}

void ceph_s_plugins_build_on_it() {
    check_same_as_ceph(replaced, "plugin=lrc k=4 m=2 l=3", 1);
    check_same_as_ceph(replaced, "plugin=lrc k=8 m=4 l=6", 2);
    check_same_as_ceph(replaced, "plugin=shec k=4 m=3 c=2", 2);
    check_same_as_ceph(mixed, "plugin=clay k=5 m=3", 3);
    check_same_as_ceph(mixed, "plugin=clay k=5 m=3 d=6", 3);
}

// Pools hold these bytes for good: the library's, in chunks of a multiple of 32 for each sub-chunk.
void carries_every_family() {
    struct Case {
        const char *keys, *code;
        double traffic;
    };
    for (const Case &family : std::initializer_list<Case>{
             {"k=10 m=4", "rs:10+4", 10},
             {"technique=rs n=6 k=4 field=gf16", "rs:4+2,field=gf16", 4},
             {"technique=clay k=10 m=4", "clay:10+4", 3.25},
             {"technique=clay k=10 m=4 d=11", "clay:10+4,d=11", 5.5},
             {"technique=clay k=4 m=2 repair=whole", "clay:4+2", 4},
             {"technique=compound k=10 m=4", "compound:10+4", (10 * 3.25 + 4 * 10) / 14},
             {"technique=miser k=3 m=3", "miser:3+3", (3 * 5.0 / 3 + 3 * 3) / 6},
             {"technique=lrc k=12 l=2 g=2", "lrc:k=12,l=2,g=2", (14 * 6 + 2 * 12) / 16.0},
             {"technique=less k=10 m=4", "less:10+4", 10},
             {"technique=piggyback k=10 m=4", "piggyback:10+4", 10},
             {"technique=piggyback k=10 m=4 ways=1", "piggyback:10+4,ways=1", 10},
             {"technique=rdp k=4", "rdp:k=4", (5 * 3.75 + 4) / 6},
             {"technique=evenodd k=5", "evenodd:k=5", 5},
             {"technique=star k=5", "star:k=5", 4.875},
             {"technique=xcode p=7", "xcode:p=7", 6 * 5 / 7.0},
             {"technique=pm-msr n=10 k=5", "pm-msr:n=10,k=5", 3.72},
             {"technique=extension k=4 m=2", "extension:4+2", 4},
         }) {
        const Coder coder = load(replaced, std::string("plugin=gfec ") + family.keys);
        gfec_code *code;
        gfec_info info;
        EXPECT(gfec_code_new(family.code, &code) == GFEC_OK &&
               gfec_code_info(code, &info) == GFEC_OK);
        EXPECT(coder->profile().at("k") == std::to_string(info.min_shards));
        EXPECT(coder->profile().at("m") == std::to_string(info.shards - info.min_shards));

        const size_t granule = 32 * info.sub_chunks, len = (5000 + granule - 1) / granule * granule;
        Buffer stripe = random_bytes(5000 * info.min_shards, draws);
        Chunks expected, chunks;
        std::vector<uint8_t *> starts;
        for (const int shard : up_to(info.shards))
            starts.push_back(
                reinterpret_cast<uint8_t *>((expected[shard] = allocate(len)).c_str()));
        EXPECT(gfec_encode(code, stripe.c_str(), stripe.length(), starts.data(), info.shards,
                           len) == GFEC_OK);
        EXPECT(coder->encode(up_to(info.shards), fragmented(stripe, 9000), &chunks) == 0);
        check_same_chunks(chunks, expected);
        gfec_code_free(code);

        const double traffic = check_losses(coder, store(coder, 16384), info.tolerance);
        EXPECT(std::abs(traffic - family.traffic) < 1e-9);
    }
}

// Ceph would take the parts that it already has for answers to the new plan.
void a_failed_helper_never_leads_to_another_partial_plan() {
    for (const char *keys : {"clay k=8 m=4 d=9", "compound k=6 m=3", "star k=5"}) {
        const Coder coder = load(replaced, std::string("plugin=gfec technique=") + keys);
        const Stored stored = store(coder, 4096);
        const Ids others = without(up_to(coder->shards()), {0});
        Reads first;
        EXPECT(coder->reads({0}, others, &first) == 0);
        for (const auto &failed : first) {
            Reads next;
            EXPECT(coder->reads({0}, without(others, {failed.first}), &next) == 0);
            for (const auto &read : next) EXPECT(read.second == (Runs{{0, coder->sub_chunks()}}));
        }
        Chunks parts = fetch(coder, stored.shards, stored.chunk_len, first), rebuilt;
        if (parts.begin()->second.length() == 2 * stored.chunk_len) continue;
        for (auto &[shard, part] : parts) part = slice(part, 0, part.length() / 2);
        parts.erase(parts.begin());
        EXPECT(coder->decode({0}, parts, &rebuilt, stored.chunk_len) == -EIO);
    }
}

// Peering asks for every shard to learn whether data is lost. With two groups of two data shards
// and one global parity, that is when the groups' losses past their first outnumber the global
// parities.
void says_truly_what_an_lrc_survives() {
    const Coder coder = load(replaced, "plugin=gfec technique=lrc k=4 l=2 g=1");
    const Stored stored = store(coder, 4096);
    for (unsigned pattern = 1; pattern < 1 << 7; pattern++) {
        Ids lost;
        for (const int shard : up_to(7))
            if (pattern >> shard & 1) lost.insert(shard);
        const auto excess = [&](Ids group) {
            return std::max(0, 2 - int(without(group, lost).size()));
        };
        const bool survives = excess({0, 1, 4}) + excess({2, 3, 5}) <= 1 - int(lost.count(6));
        Reads reads;
        EXPECT(coder->reads(up_to(7), without(up_to(7), lost), &reads) == (survives ? 0 : -EIO));
        if (survives) check_recovery(coder, stored, lost, {});
    }
}

void shares_memory_with_what_it_is_given() {
    const Coder coder = load(replaced, "plugin=gfec k=3 m=2");
    const Buffer stripe = fragmented(random_bytes(3 << 16, draws), 1 << 16);
    Chunks chunks;
    EXPECT(coder->encode({0, 1, 2, 4}, stripe, &chunks) == 0 && chunks.size() == 4);
    chunks.erase(1);
    Buffer again;
    EXPECT(coder->decode_stripe(chunks, &again) == 0 && again.contents_equal(stripe));
    for (const unsigned at : {0, 65535, 131072, 196607}) EXPECT(&again[at] == &stripe[at]);
    // Chunks of zeros may well be one buffer.
    Buffer zeros, read;
    zeros.append_zero(4096);
    EXPECT(coder->decode_stripe({{2, zeros}, {3, zeros}, {4, zeros}}, &read) == 0);
    EXPECT(read.length() == 3 * 4096 && read.is_zero());
}

void refuses_bad_calls() {
    const Coder coder = load(replaced, "plugin=gfec technique=clay k=2 m=2");
    const Buffer chunk = random_bytes(128, draws), shorter = slice(chunk, 0, 127);
    Buffer stripe;
    Chunks chunks;
    Reads reads;
    EXPECT(coder->decode_stripe({}, &stripe) == -EIO);
    EXPECT(coder->decode_stripe({{3, chunk}}, &stripe) == -EIO);
    EXPECT(coder->decode_stripe({{2, chunk}, {3, shorter}}, &stripe) == -EIO);
    EXPECT(coder->decode_stripe({{2, shorter}, {3, shorter}}, &stripe) == -EIO);
    EXPECT(coder->decode({0}, {{1, shorter}, {2, shorter}, {3, shorter}}, &chunks, 128) == -EIO);
    EXPECT(coder->reads({0}, {-1, 1, 2}, &reads) == -EINVAL);
    EXPECT(coder->encode({4}, chunk, &chunks) == -EINVAL);
    EXPECT(coder->encode_in_place({}, &chunks) == -EINVAL);
    EXPECT(stripe.length() == 0 && chunks.empty() && reads.empty());
    EXPECT(coder->encode(up_to(4), {}, &chunks) == 0 && chunks.size() == 4);
    Ids chosen;
    EXPECT(coder->reads_by_cost({0}, {{1, 1}, {2, 1}, {3, 1}}, &chosen) == 0 &&
           chosen == (Ids{1, 2}));
}

void refuses_and_warns_when_a_profile_is_set() {
    using Cases = std::initializer_list<std::pair<const char *, const char *>>;
    std::string said;
    for (const auto &[profile, why] : Cases{
             {"plugin=gfec", "needs two of n, k and m"},
             {"plugin=gfec technique=reed_sol_van k=4 m=2", "write one of rs"},
             {"plugin=gfec technique=clay:10+4", "family alone"},
             {"plugin=gfec technique=clay k=10 m=4 dd=13", "no key \"dd\""},
             {"plugin=gfec technique=clay k=20 m=4", "65536"},
             {"plugin=gfec technique=pm-mbr k=4 m=2", "less than k chunks"},
             {"plugin=gfec technique=layered n=9 k=7 r=3", "less than k chunks"},
             {"plugin=gfec technique=lrc k=12 l=2 g=2 m=2", "m=4"},
             {"plugin=gfec k=1 m=2", "two data shards"},
             {"plugin=gfec k=4 m=0", "survive a loss"},
             {"plugin=gfec k=120 m=8", "127"},
             {"plugin=gfec k=4 m=2 repair=all", "partial or whole"},
             {"plugin=gfec k=4 m=2 stripe_unit=1G", "2 GiB"},
             {"plugin=gfec k=4 m=2 stripe_unit=big", "such as 1M"},
             {"plugin=gfec k=4 m=2 crush-failure-domian=osd", "no key"},
             {"plugin=jerasure k=4 m=2 technique=cauchy_good", "cauchy_good"},
             {"plugin=jerasure k=4 m=2 w=16", "w=16"},
             {"plugin=jerasure k=2 m=1 mapping=_DD", "mapping"},
             {"plugin=jerasure k=four", "whole number"},
             {"plugin=isa k=22 m=4", "power"},
             {"plugin=clay scalar_mds=isa", "scalar_mds"},
             {"plugin=clay technique=cauchy_good", "cauchy_good"},
         }) {
        const Coder coder = try_load(replaced, profile, &said);
        doing += ", which said: " + said;
        EXPECT(!coder && said.find(why) != std::string::npos);
    }
    for (const auto &[profile, warning] : Cases{
             {"plugin=gfec technique=clay k=10 m=4", "stripe_unit=1024K"},
             {"plugin=gfec technique=clay k=10 m=4 stripe_unit=256K", "stripe_unit=1024K"},
             {"plugin=clay k=4 m=2", "stripe_unit=32K"},
             {"plugin=gfec technique=less k=10 m=4", "all 14 shards"},
             {"plugin=gfec technique=piggyback k=10 m=4", "all 14 shards"},
             {"plugin=gfec technique=compound k=10 m=4 stripe_unit=1M", "4 of this code's 14"},
             {"plugin=gfec k=17 m=4", "max_size to 21"},
             {"plugin=gfec technique=clay k=10 m=4 stripe_unit=1MiB", ""},
             {"plugin=gfec technique=clay k=10 m=4 repair=whole", ""},
             {"plugin=gfec technique=lrc k=12 l=2 g=2", ""},
         }) {
        const Coder coder = try_load(replaced, profile, &said);
        doing += ", which said: " + said;
        EXPECT(coder && said.find('\n') == std::string::npos);
        EXPECT(*warning ? said.find(warning) != std::string::npos : said.empty());
        EXPECT(said.find(warning) == said.rfind(warning));
    }
}

// More patterns than the cache holds, from coders that share it.
void threads_share_plans() {
    std::vector<std::thread> threads;
    for (int seed = 0; seed < 4; seed++) {
        threads.emplace_back([seed, coder = load(replaced, "plugin=gfec k=12 m=6")] {
            draws.seed(seed);
            const Stored stored = store(coder, 32);
            for (int round = 0; round < 600; round++)
                check_recovery(coder, stored, some_of(up_to(18), 5), {});
        });
    }
    for (std::thread &thread : threads) thread.join();
}

} // namespace

int main(int count, char **arguments) {
    EXPECT(count == 4);
    own = arguments[1], replaced = arguments[2], mixed = arguments[3];
    start();
    carries_every_family();
    replaces_ceph_s_plugins();
    ceph_s_plugins_build_on_it();
    a_failed_helper_never_leads_to_another_partial_plan();
    says_truly_what_an_lrc_survives();
    shares_memory_with_what_it_is_given();
    refuses_bad_calls();
    refuses_and_warns_when_a_profile_is_set();
    threads_share_plans();
    std::cout << "the plugin interface passed\n";
}
