#include "profile.h"

#include <algorithm>
#include <cerrno>
#include <climits>
#include <cstdlib>

namespace gfec_ceph {
namespace {

// Ceph takes an empty value for an absent one.
const std::string &value_or(Profile &profile, const std::string &key, const std::string &usual) {
    std::string &value = profile[key];
    if (value.empty()) value = usual;
    return value;
}

std::string value_of(const Profile &profile, const std::string &key) {
    const auto found = profile.find(key);
    return found == profile.end() ? "" : found->second;
}

long number_or(Profile &profile, const std::string &key, long usual) {
    const std::string &text = value_or(profile, key, std::to_string(usual));
    char *end;
    const long number = std::strtol(text.c_str(), &end, 10);
    if (*end || number < 0 || number > SHRT_MAX)
        throw Failure(EINVAL, key + "=" + text + " is not a small whole number");
    return number;
}

// The library knows which of its codes has the bytes of each of Ceph's. Other keys are passed over,
// as Ceph's plugins do, since stored profiles may have any.
std::shared_ptr<const Code> replacement(const std::string &plugin, Profile &profile) {
    if (profile.count("mapping")) throw Failure(EINVAL, "Ceph's key mapping is not supported");
    const bool is_clay = plugin == "clay";
    const long k = number_or(profile, "k", is_clay ? 4 : 7);
    const long m = number_or(profile, "m", is_clay ? 2 : 3);
    std::string text = "plugin=" + plugin + ",k=" + std::to_string(k) + ",m=" + std::to_string(m);
    if (plugin == "jerasure") text += ",w=" + std::to_string(number_or(profile, "w", 8));
    if (is_clay) {
        text += ",d=" + std::to_string(number_or(profile, "d", k + m - 1));
        for (const std::string key : {"technique", "scalar_mds"})
            if (const std::string value = value_of(profile, key); !value.empty())
                text += "," + key + "=" + value;
    } else {
        text += ",technique=" + value_or(profile, "technique", "reed_sol_van");
    }
    return Code::shared(text);
}

std::string code_string(const std::string &family, const Profile &keys) {
    std::string text = family + ":";
    for (const auto &[key, value] : keys) text += key + "=" + value + ",";
    return text;
}

// Ceph works out a pool's capacity from k and m, so every profile gets them. A family that does not
// take one of the two is tried without it, and must then agree with it.
std::shared_ptr<const Code> own(Profile &profile) {
    const std::string family = value_or(profile, "technique", "rs");
    if (family.find_first_of("0123456789:=+,;") != std::string::npos)
        throw Failure(EINVAL, "technique is a family alone, as in technique=clay k=10 m=4");
    Profile keys = profile;
    for (const char *key : {"plugin", "technique", "directory", "stripe_unit", "repair",
                            "crush-root", "crush-failure-domain", "crush-device-class"})
        keys.erase(key);

    std::shared_ptr<const Code> code;
    try {
        code = Code::shared(code_string(family, keys));
    } catch (const Failure &) {
        for (const char *key : {"m", "k"}) {
            try {
                if (!code && keys.erase(key)) code = Code::shared(code_string(family, keys));
            } catch (const Failure &) {
                // The first refusal is about what the user wrote.
            }
        }
        if (!code) throw;
    }
    const gfec_info &info = code->info();
    const long k = info.min_shards, m = info.shards - k;
    if (number_or(profile, "k", k) != k || number_or(profile, "m", m) != m)
        throw Failure(EINVAL, std::string(info.name).substr(0, 80) + " has k=" + std::to_string(k) +
                                  " and m=" + std::to_string(m));
    return code;
}

// A monitor refuses what is not of the form 4096, 4K, 4Ki or 4KiB itself.
double bytes_in(const std::string &size) {
    char *unit;
    double bytes = std::strtod(size.c_str(), &unit);
    const size_t power = std::string("KMGTPE").find(*unit);
    for (size_t step = 0; power != std::string::npos && step <= power; step++) bytes *= 1024;
    return bytes;
}

size_t stripe_unit(const Profile &profile, size_t shards) {
    if (!profile.count("stripe_unit")) return 4096;
    const double bytes = bytes_in(profile.at("stripe_unit"));
    if (!(bytes >= 1 && bytes * shards <= INT_MAX))
        throw Failure(EINVAL, "stripe_unit must be a size such as 1M, and the " +
                                  std::to_string(shards) +
                                  " chunks of a stripe must take under 2 GiB");
    return bytes;
}

} // namespace

Settings read_profile(const std::string &plugin, Profile &profile) {
    Settings settings;
    const bool is_ceph_s = plugin == "jerasure" || plugin == "isa" || plugin == "clay";
    if (!is_ceph_s && plugin != "gfec")
        throw Failure(EINVAL,
                      "this plugin serves as gfec, jerasure, isa or clay, not as " + plugin);
    settings.code = is_ceph_s ? replacement(plugin, profile) : own(profile);
    settings.placement = {value_or(profile, "crush-root", "default"),
                          value_or(profile, "crush-failure-domain", "host"),
                          value_or(profile, "crush-device-class", "")};

    settings.granule = 32 * settings.code->info().sub_chunks;
    if (plugin == "jerasure") {
        const std::string &apart = value_or(profile, "jerasure-per-chunk-alignment", "false");
        if (apart == "true" || apart == "yes") settings.granule = 128;
    }
    settings.stripe_unit = stripe_unit(profile, settings.code->info().shards);

    const std::string repair = value_of(profile, "repair");
    if (repair != "" && repair != "partial" && repair != "whole")
        throw Failure(EINVAL, "repair must be partial or whole, not " + repair);
    settings.repairs_from_parts = repair != "whole";
    return settings;
}

} // namespace gfec_ceph
