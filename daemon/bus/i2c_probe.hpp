#pragma once

#include "bus/unavailable.hpp"

#include <string>

namespace lcdctl::bus {

enum class ProbeResult {
    absent,
    answers,
    /// A kernel driver owns the address, so it was not asked.
    kernelDriver,
    /// A running lcdctld drives it, so it was not asked.
    daemon,
    /// The adapter has no harmless way to ask.
    unknown,
};

/// Sends the address and no data, as i2cdetect does. On an adapter that cannot, it reads a byte, unless the address
/// may be that of a chip that a read can hang. Throws `Unavailable` if the bus cannot be opened.
ProbeResult probeI2c(const std::string& device, int address);

} // namespace lcdctl::bus
