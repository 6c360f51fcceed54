#include "admin/scan.hpp"

#include "bus/i2c_probe.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace lcdctl::admin {

std::vector<int> scanBus(const std::string& device) {
    auto addresses = bus::expanderAddresses();
    std::erase_if(addresses, [&](int address) {
        const auto result = bus::probeI2c(device, address);
        return result != bus::ProbeResult::answers && result != bus::ProbeResult::daemon;
    });
    return addresses;
}

std::string listAddresses(const std::vector<int>& addresses) {
    return addresses.empty() ? "nothing" : fmt::format("{:#04x}", fmt::join(addresses, ", "));
}

} // namespace lcdctl::admin
