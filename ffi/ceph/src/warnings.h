// What to tell someone whose profile works, but not as they may hope.
#pragma once

#include "profile.h"

namespace gfec_ceph {

std::vector<std::string> warnings_about(const Settings &settings, size_t chunk_len,
                                        size_t most_shards_in_a_rule);

} // namespace gfec_ceph
