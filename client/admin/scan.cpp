#include "admin/scan.hpp"

#include "bus/i2c_probe.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace lcdctl::admin {

bool isAt(const std::string& device, int address) {
    const auto result = bus::probeI2c(device, address);
    return result == bus::ProbeResult::answers || result == bus::ProbeResult::daemon;
}

std::vector<int> scanBus(const std::string& device) {
    std::vector<int> addresses;
    for (int address = 0; address < 0x80; ++address) {
        // A PCF8574 can be wherever any other kind can.
        if (canBeAt(bus::WiringKind::pcf8574, address) && isAt(device, address)) {
            addresses.push_back(address);
        }
    }
    return addresses;
}

const bus::Board* likelyModule(const std::string& device, const std::vector<int>& answering) {
    const bus::Board* plain = nullptr;
    for (const bus::Board& board : bus::boards()) {
        if (board.product.empty() || std::ranges::count(answering, board.address) == 0) {
            continue;
        }
        plain = plain != nullptr ? plain : &board;
        if (std::ranges::any_of(board.lights, [&](auto* chip) { return chip && isAt(device, chip->address); })) {
            return &board;
        }
    }
    return plain;
}

std::string listAddresses(const std::vector<int>& addresses) {
    return addresses.empty() ? "nothing" : fmt::format("{:#04x}", fmt::join(addresses, ", "));
}

} // namespace lcdctl::admin
