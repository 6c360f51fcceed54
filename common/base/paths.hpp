#pragma once

#include <string>

namespace lcdctl {

constexpr const char* defaultConfigPath = "/etc/lcdctl/lcdctld.toml";
constexpr const char* systemSocketPath = "/run/lcdctl/lcdctl.sock";

/// The socket of a daemon that this user runs: `lcdctl/lcdctl.sock` in $XDG_RUNTIME_DIR, or else in /run/user/UID.
std::string userSocketPath();

} // namespace lcdctl
