#pragma once

#include "cli/session.hpp"

namespace lcdctl::client {

/// All of lcdctl. Returns the exit code, unless it hands the command to another program.
int run(int argc, char** argv, Verbs verbs, Extras extras) noexcept;

} // namespace lcdctl::client
