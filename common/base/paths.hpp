#pragma once

#include <string>

namespace lcdctl {

constexpr const char* defaultConfigPath = "/etc/lcdctl/lcdctld.toml";
constexpr const char* systemSocketPath = "/run/lcdctl/lcdctl.sock";
/// The group that the package gives access to the daemon.
constexpr const char* displayGroup = "lcd";

/// $XDG_RUNTIME_DIR, or else /run/user/UID.
std::string runtimeFolder();

/// The socket of a daemon that this user runs.
std::string userSocketPath();

/// A helper program or module: beside this program in the build folder, and in libexec once installed.
std::string helperPath(const std::string& name);

} // namespace lcdctl
