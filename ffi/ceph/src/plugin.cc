// The two functions that Ceph looks up in a plugin.

#include "pool.h"
#include "release.h"

extern "C" const char *__erasure_code_version() { return gfec_ceph::claimed_version(); }

// `name` is that of the file, which may be one of Ceph's own plugins'.
extern "C" int __erasure_code_init(char *name, char *) {
    using namespace gfec_ceph;
    return guard(nullptr, [&] {
        auto factory = std::make_unique<Factory<Pool>>(name);
        const int status = ceph::ErasureCodePluginRegistry::singleton.add(name, factory.get());
        if (status == 0) factory.release();
        return status;
    });
}
