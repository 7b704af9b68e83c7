// Reading an erasure-code profile.
#pragma once

#include "code.h"

namespace gfec_ceph {

struct Settings {
    std::shared_ptr<const Code> code;
    Placement placement;
    // Every chunk's length is a multiple of this. Stored pools depend on it.
    size_t granule;
    // The profile's, or else the default of Ceph's monitors.
    size_t stripe_unit;
    bool repairs_from_parts;
};

// Fills in the defaults, and throws if anything is amiss. `plugin` is the name that Ceph loaded:
// under that of one of its own plugins, the keys, the defaults and the bytes are that plugin's.
Settings read_profile(const std::string &plugin, Profile &profile);

} // namespace gfec_ceph
