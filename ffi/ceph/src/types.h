// What the plugin's files pass to one another.
#pragma once

#include <rados/buffer.h>

#include <map>
#include <set>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace gfec_ceph {

using Profile = std::map<std::string, std::string>;
using Ids = std::set<int>;
using Buffer = ceph::buffer::list;
// Each shard's part of one stripe.
using Chunks = std::map<int, Buffer>;
// Sub-chunks of one chunk: the first of each run, and how many.
using Runs = std::vector<std::pair<int, int>>;
using Reads = std::map<int, Runs>;

// Where a pool's CRUSH rule puts the shards.
struct Placement {
    std::string root, failure_domain, device_class;
};

struct Failure : std::runtime_error {
    Failure(int error, const std::string &why) : std::runtime_error(why), error(error) {}
    int error; // an errno
};

} // namespace gfec_ceph
