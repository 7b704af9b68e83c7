// All that depends on Ceph's release: the plugin interface of 16.2 (Pacific), and an adapter to it.
//
// Ceph installs no header for this, so it is declared here as it is linked. Names outside gfec_ceph
// are Ceph's symbols. Of the virtual methods only the order and the types matter.
#pragma once

#include "types.h"

#include <cerrno>
#include <cstdio>
#include <memory>
#include <optional>
#include <ostream>
#include <sstream>
#include <string_view>

// These two are weak, so that a release without them loads far enough to be told why it is refused.
[[gnu::weak]] const char *ceph_version_to_str();

class CrushWrapper {
  public:
    [[gnu::weak]] int add_simple_rule(std::string name, std::string root,
                                      std::string failure_domain, std::string device_class,
                                      std::string mode, int pool_type, std::ostream *);
};

namespace ceph {

class ErasureCodeInterface {
  public:
    using Buffer = gfec_ceph::Buffer;
    using Chunks = gfec_ceph::Chunks;
    using Ids = gfec_ceph::Ids;

    virtual ~ErasureCodeInterface() = default;
    virtual int init(gfec_ceph::Profile &, std::ostream *) = 0;
    virtual const gfec_ceph::Profile &profile() const = 0;
    virtual int create_rule(const std::string &name, CrushWrapper &, std::ostream *) const = 0;
    virtual unsigned shards() const = 0;
    virtual unsigned data_shards() const = 0;
    virtual unsigned parity_shards() const = 0;
    virtual int sub_chunks() = 0;
    virtual unsigned chunk_len(unsigned stripe_len) const = 0;
    virtual int reads(const Ids &wanted, const Ids &available, gfec_ceph::Reads *) = 0;
    virtual int reads_by_cost(const Ids &wanted, const std::map<int, int> &costs, Ids *) = 0;
    virtual int encode(const Ids &wanted, const Buffer &stripe, Chunks *) = 0;
    virtual int encode_in_place(const Ids &wanted, Chunks *) = 0;
    virtual int decode(const Ids &wanted, const Chunks &given, Chunks *, int chunk_len) = 0;
    virtual int decode_in_place(const Ids &wanted, const Chunks &given, Chunks *) = 0;
    virtual const std::vector<int> &mapping() const = 0;
    virtual int decode_stripe(const Chunks &given, Buffer *) = 0;
};

class ErasureCodePlugin {
  public:
    virtual ~ErasureCodePlugin() = default;
    virtual int make(const std::string &directory, gfec_ceph::Profile &,
                     std::shared_ptr<ErasureCodeInterface> *, std::ostream *) = 0;
    void *library = nullptr; // Ceph writes it
};

class ErasureCodePluginRegistry {
  public:
    static ErasureCodePluginRegistry singleton;
    int add(const std::string &name, ErasureCodePlugin *);
    int factory(const std::string &name, const std::string &directory, gfec_ceph::Profile &,
                std::shared_ptr<ErasureCodeInterface> *, std::ostream *);
};

} // namespace ceph

namespace gfec_ceph {

// What to tell Ceph that this plugin was built for. Ceph loads it only if that is its own version,
// and otherwise quotes it: "... but it claims to be TEXT instead".
inline const char *claimed_version() noexcept {
    const char *host = ceph_version_to_str ? ceph_version_to_str() : "";
    if (std::string_view(host).substr(0, 5) == "16.2.") return host;
    return "gfec for Ceph 16.2 (Pacific), whose plugin interface other releases may not share,";
}

// A monitor's own rule takes no more, and Ceph's call to widen it is not exported.
constexpr unsigned MOST_SHARDS_IN_A_RULE = 20;

// Runs the body of a call from Ceph, and turns what it throws into a message and a status. An OSD
// aborts on a failure without showing any stream, so the message goes to standard error as well.
template <class Body> int guard(std::ostream *messages, Body body) noexcept {
    const auto report = [&](const char *why, int error) {
        std::fprintf(stderr, "gfec: %s\n", why);
        try {
            if (messages) *messages << "gfec: " << why;
        } catch (...) {
            // The status must do.
        }
        return -error;
    };
    try {
        return body();
    } catch (const Failure &failure) {
        return report(failure.what(), failure.error);
    } catch (const std::bad_alloc &) {
        return report("out of memory", ENOMEM);
    } catch (const std::exception &other) {
        return report(other.what(), EIO);
    } catch (...) {
        return report("an unknown exception", EIO);
    }
}

// A monitor shows only the first line of its stream, and passes one stream to several calls.
inline void warn_once(std::ostream &messages, const std::string &warning) {
    const auto *so_far = dynamic_cast<const std::stringbuf *>(messages.rdbuf());
    if (!so_far || so_far->str().find(warning) == std::string::npos)
        messages << "gfec warning: " << warning << ". ";
}

// Presents a Pool as one of Ceph's coders.
template <class Pool> class Adapter final : public ceph::ErasureCodeInterface {
  public:
    explicit Adapter(std::string plugin) : plugin_(std::move(plugin)) {}

    int init(Profile &profile, std::ostream *messages) override {
        return guard(messages, [&] {
            Profile filled = profile;
            pool_ = Pool(plugin_, filled);
            profile = profile_ = filled;
            for (const std::string &warning : pool_->warnings(MOST_SHARDS_IN_A_RULE))
                if (messages) warn_once(*messages, warning);
            return 0;
        });
    }
    const Profile &profile() const override { return profile_; }
    int create_rule(const std::string &name, CrushWrapper &crush,
                    std::ostream *messages) const override {
        constexpr int ERASURE_POOL = 3;
        const Placement &where = pool_->placement();
        return guard(messages, [&] {
            return crush.add_simple_rule(name, where.root, where.failure_domain, where.device_class,
                                         "indep", ERASURE_POOL, messages);
        });
    }
    unsigned shards() const override { return pool_->shards(); }
    unsigned data_shards() const override { return pool_->data_shards(); }
    unsigned parity_shards() const override { return shards() - data_shards(); }
    int sub_chunks() override { return pool_->sub_chunks(); }
    unsigned chunk_len(unsigned stripe_len) const override { return pool_->chunk_len(stripe_len); }

    // Ceph asks this to learn whether data is lost, so "too few" is an answer and not a fault.
    int reads(const Ids &wanted, const Ids &available, Reads *reads) override {
        return guard(nullptr, [&] { return pool_->reads(wanted, available, *reads) ? 0 : -EIO; });
    }
    int reads_by_cost(const Ids &wanted, const std::map<int, int> &costs, Ids *chosen) override {
        return guard(nullptr, [&] {
            Ids available;
            for (const auto &priced : costs) available.insert(priced.first);
            return pool_->whole_reads(wanted, available, *chosen) ? 0 : -EIO;
        });
    }
    int encode(const Ids &wanted, const Buffer &stripe, Chunks *chunks) override {
        return run([&] { pool_->encode(wanted, stripe, *chunks); });
    }
    int encode_in_place(const Ids &, Chunks *chunks) override {
        return run([&] { pool_->encode_in_place(*chunks); });
    }
    int decode(const Ids &wanted, const Chunks &given, Chunks *decoded, int chunk_len) override {
        return run([&] { pool_->decode(wanted, given, chunk_len, *decoded); });
    }
    // Ceph's lrc counts on every absent chunk being rebuilt, wanted or not.
    int decode_in_place(const Ids &, const Chunks &given, Chunks *chunks) override {
        return run([&] { pool_->decode_in_place(given, *chunks); });
    }
    const std::vector<int> &mapping() const override { return no_mapping_; }
    int decode_stripe(const Chunks &given, Buffer *stripe) override {
        return run([&] { pool_->decode_stripe(given, *stripe); });
    }

  private:
    template <class Work> static int run(Work work) noexcept {
        return guard(nullptr, [&] {
            work();
            return 0;
        });
    }

    std::string plugin_;
    Profile profile_;
    std::optional<Pool> pool_;
    std::vector<int> no_mapping_;
};

template <class Pool> class Factory final : public ceph::ErasureCodePlugin {
  public:
    explicit Factory(std::string plugin) : plugin_(std::move(plugin)) {}

    int make(const std::string &, Profile &profile,
             std::shared_ptr<ceph::ErasureCodeInterface> *made, std::ostream *messages) override {
        return guard(messages, [&] {
            auto coder = std::make_shared<Adapter<Pool>>(plugin_);
            const int status = coder->init(profile, messages);
            if (status == 0) *made = std::move(coder);
            return status;
        });
    }

  private:
    std::string plugin_;
};

} // namespace gfec_ceph
