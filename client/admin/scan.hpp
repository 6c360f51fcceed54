#pragma once

#include <string>
#include <vector>

namespace lcdctl::admin {

/// The expander addresses that answer, or that a running lcdctld has. No data is written to the bus.
/// Throws bus::Unavailable.
std::vector<int> scanBus(const std::string& device);

/// "0x27, 0x3f", or "nothing".
std::string listAddresses(const std::vector<int>& addresses);

} // namespace lcdctl::admin
