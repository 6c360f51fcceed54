#pragma once

namespace lcdctl::mqtt {

/// All of lcdctl-mqtt. Returns the exit code.
int run(int argc, char** argv);

} // namespace lcdctl::mqtt
