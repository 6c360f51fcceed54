#include "base/paths.hpp"

#include <unistd.h>

#include <array>
#include <climits>
#include <cstdlib>

namespace lcdctl {

std::string runtimeFolder() {
    const char* folder = std::getenv("XDG_RUNTIME_DIR");
    const bool usable = folder != nullptr && *folder == '/';
    return usable ? folder : "/run/user/" + std::to_string(getuid());
}

std::string userSocketPath() {
    return runtimeFolder() + "/lcdctl/lcdctl.sock";
}

std::string helperPath(const std::string& name) {
    std::array<char, PATH_MAX> path{};
    const auto length = ::readlink("/proc/self/exe", path.data(), path.size());
    if (length < 0) {
        return LCDCTL_INSTALLED_HELPERS "/" + name;
    }
    const std::string_view program{path.data(), static_cast<std::size_t>(length)};
    const std::string folder{program.substr(0, program.rfind('/') + 1)};
    return ::access((folder + name).c_str(), F_OK) == 0 ? folder + name : folder + LCDCTL_HELPERS "/" + name;
}

} // namespace lcdctl
