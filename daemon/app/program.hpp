#pragma once

namespace lcdctl::app {

/// All of lcdctld. Returns the exit code.
int run(int argc, char** argv);

} // namespace lcdctl::app
