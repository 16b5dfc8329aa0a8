// Distributions keep a few of Node's JavaScript files outside libnode, at absolute paths. When the
// packages were unpacked rather than installed, those paths are redirected to the unpacked copy.

#include "builtin_files.h"

#include "libnode_config.h"

#include <uv.h>

#include <cstring>
#include <fstream>

namespace {

// Plain constants, since libnode may open the files before this library's initialisers have run.
constexpr const char *builtinPaths[] = {QTNODE_BUILTIN_PATHS nullptr};

std::string placeOf(const char *path)
{
    return std::string(QTNODE_BUILTIN_ROOT) + path;
}

} // namespace

std::string qtnode::detail::missingBuiltinFile()
{
    for (const char *const *path = builtinPaths; *path; ++path) {
        if (!std::ifstream(placeOf(*path)))
            return placeOf(*path);
    }
    return {};
}

#if QTNODE_REDIRECTS_BUILTINS
#include <dlfcn.h>

/// Stands ahead of libuv's function, through which libnode reads the files.
extern "C" int uv_fs_open(uv_loop_t *loop, uv_fs_t *req, const char *path, int flags, int mode,
                          uv_fs_cb cb)
{
    static const auto open =
        reinterpret_cast<decltype(&uv_fs_open)>(dlsym(RTLD_NEXT, "uv_fs_open"));
    for (const char *const *builtin = builtinPaths; *builtin && path && !cb; ++builtin) {
        if (std::strcmp(path, *builtin) == 0) {
            const int result = open(loop, req, placeOf(path).c_str(), flags, mode, cb);
            // A synchronous request borrows its path.
            req->path = path;
            return result;
        }
    }
    return open(loop, req, path, flags, mode, cb);
}
#endif
