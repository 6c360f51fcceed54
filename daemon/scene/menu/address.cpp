#include "scene/menu/address.hpp"

#include "base/parse_whole.hpp"
#include "base/words.hpp"

#include <arpa/inet.h>

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace lcdctl::scene {

// Unlike inet_pton, this takes leading zeros in IPv4, as the display shows them.
std::optional<Address> Address::parse(const std::string& text, bool ipv6) {
    Address address;
    if (text.empty()) {
        address.parts.resize(ipv6 ? 32 : 4);
    } else if (std::array<std::uint8_t, 16> bytes{}; ipv6 && inet_pton(AF_INET6, text.c_str(), bytes.data()) == 1) {
        for (const int byte : bytes) {
            address.parts.insert(address.parts.end(), {byte >> 4, byte & 15});
        }
    } else {
        for (const auto part : splitAt(".", text)) {
            const auto byte = parseWhole<std::uint8_t>(part);
            address.parts.push_back(byte ? *byte : -1);
        }
        if (ipv6 || address.parts.size() != 4 || std::ranges::count(text, '.') != 3 ||
            std::ranges::min(address.parts) < 0) {
            return std::nullopt;
        }
    }
    return address;
}

std::string Address::format(bool padded) const {
    const std::size_t partsInGroup = isIpv6() ? 4 : 1;
    std::string text;
    for (std::size_t first = 0; first < parts.size(); first += partsInGroup) {
        int group = 0;
        for (std::size_t part = first; part < first + partsInGroup; ++part) {
            group = group * 16 + parts[part];
        }
        text +=
            isIpv6() ? fmt::format(":{:0{}x}", group, padded ? 4 : 1) : fmt::format(".{:0{}}", group, padded ? 3 : 1);
    }
    return text.substr(1);
}

} // namespace lcdctl::scene
