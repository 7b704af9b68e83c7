// Times gfec beside Ceph's own plugins, through the plugin interface, and prints a table.
//
// usage: benchmark OWN REPLACED: folders with Ceph's plugins, and with gfec under their names.

#include "host.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <functional>

using namespace host;

namespace {

constexpr size_t LEAST_OBJECT = 4 << 20, SAMPLES = 9;
constexpr const char *OPERATIONS[] = {"Encode", "Read, 1 lost", "Read, m lost", "Repair"};

double seconds_of(const std::function<void()> &work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

// One object of a pool. Each run times an operation on all its stripes, and then checks the result.
struct Stored {
    size_t len;
    Buffer object;
    Chunks shards;

    double time_encode(const Coder &coder) const {
        Chunks made;
        const double seconds = seconds_of([&] { made = encode(coder, object, len); });
        for (const auto &[shard, bytes] : shards) EXPECT(made.at(shard).contents_equal(bytes));
        return seconds;
    }

    double time_read(const Coder &coder, int lost) const {
        const Chunks replies = fetched(coder, data_ids(coder), up_to(lost));
        Buffer made;
        const double seconds = seconds_of([&] { made = read(coder, replies, len); });
        EXPECT(made.contents_equal(object));
        return seconds;
    }

    // The mean over all shards.
    double time_repair(const Coder &coder) const {
        double seconds = 0;
        for (const int lost : up_to(coder->shards())) {
            const Chunks replies = fetched(coder, {lost}, {lost});
            Chunks made;
            seconds += seconds_of([&] { made = recover(coder, {lost}, replies, len); });
            EXPECT(made.at(lost).contents_equal(shards.at(lost)));
        }
        return seconds / coder->shards();
    }

    double time(size_t operation, const Coder &coder) const {
        switch (operation) {
        case 0: return time_encode(coder);
        case 1: return time_read(coder, 1);
        case 2: return time_read(coder, coder->parity_shards());
        default: return time_repair(coder);
        }
    }

    Chunks fetched(const Coder &coder, const Ids &wanted, const Ids &lost) const {
        Reads reads;
        EXPECT(coder->reads(wanted, without(up_to(coder->shards()), lost), &reads) == 0);
        return fetch(coder, shards, len, reads);
    }
};

double median(std::vector<double> samples) {
    std::sort(samples.begin(), samples.end());
    return samples[samples.size() / 2];
}

void print_row(const std::array<Coder, 2> &coders, size_t stripe_unit) {
    const size_t len = coders[0]->chunk_len(stripe_unit * coders[0]->data_shards());
    const size_t width = len * coders[0]->data_shards();
    std::mt19937_64 draws(1);
    Stored stored{len, random_bytes((LEAST_OBJECT + width - 1) / width * width, draws), {}};
    stored.shards = encode(coders[0], stored.object, len);
    for (size_t operation = 0; operation < std::size(OPERATIONS); operation++) {
        std::vector<double> seconds[2];
        for (const Coder &coder : coders) stored.time(operation, coder);
        for (size_t sample = 0; sample < 2 * SAMPLES; sample++) {
            const size_t side = sample % 2 ^ sample / 2 % 2;
            seconds[side].push_back(stored.time(operation, coders[side]));
        }
        const double ours = median(seconds[1]);
        std::printf(" %.1f (%.1f) |", median(seconds[0]) / ours,
                    stored.object.length() / ours / 1e9);
    }
    std::printf("\n");
    std::fflush(stdout);
}

} // namespace

int main(int count, char **arguments) {
    EXPECT(count == 3);
    start();
    std::printf("Times the speed of Ceph's plugin, with gfec's GB/s of object in brackets.\n\n");
    std::printf("| Plugin | k+m | Stripe unit |");
    for (const char *operation : OPERATIONS) std::printf(" %s |", operation);
    std::printf("\n|---|---|---|---|---|---|---|\n");
    for (const std::string plugin : {"jerasure", "isa", "clay"}) {
        for (const auto &[k, m] : {std::pair(4, 2), std::pair(10, 4)}) {
            for (const size_t unit : {4 << 10, 1 << 20}) {
                const std::string profile = "plugin=" + plugin +
                                            " technique=reed_sol_van k=" + std::to_string(k) +
                                            " m=" + std::to_string(m);
                std::printf("| `%s` | %d+%d | %s |", plugin.c_str(), k, m,
                            unit == 4096 ? "4 KiB" : "1 MiB");
                print_row({load(arguments[1], profile), load(arguments[2], profile)}, unit);
            }
        }
    }
}
