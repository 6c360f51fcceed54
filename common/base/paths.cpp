#include "base/paths.hpp"

#include <unistd.h>

#include <cstdlib>

namespace lcdctl {

std::string userSocketPath() {
    const char* folder = std::getenv("XDG_RUNTIME_DIR");
    const bool usable = folder != nullptr && *folder == '/';
    return (usable ? folder : "/run/user/" + std::to_string(getuid())) + "/lcdctl/lcdctl.sock";
}

} // namespace lcdctl
