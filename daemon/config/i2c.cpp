#include "base/words.hpp"
#include "config/parts.hpp"

#include <fmt/core.h>

namespace lcdctl::config {

namespace {

/// Such as "0x20 to 0x27 or 0x38 to 0x3f".
std::string addressesOf(const bus::WiringRow& row) {
    std::string text;
    for (const int first : row.firstAddresses) {
        if (first != 0) {
            text += fmt::format("{}{:#04x}", text.empty() ? "" : " or ", first);
            text += row.addressCount > 1 ? fmt::format(" to {:#04x}", first + row.addressCount - 1) : "";
        }
    }
    return text;
}

/// A PCF8574A can be at a module's address, but seldom is. The module then acknowledges all, and shows nothing.
void warnOfModule(const Entry& entry, const bus::Wiring& wiring) {
    std::vector<std::string_view> likely;
    for (const auto& row : bus::wiringRows) {
        if (row.controller && row.firstAddresses[0] == wiring.address) {
            likely.push_back(row.name);
        }
    }
    if (!likely.empty() && !bus::isModule(wiring.kind)) {
        entry.warn(fmt::format("at {:#04x} a module with a port of its own is more likely than a PCF8574A; if nothing "
                               "shows, set wiring to {}",
                               wiring.address, alternatives(likely)));
    }
}

std::string addressMeant(bus::WiringKind kind, std::int64_t typed) {
    if (const auto asHex = typed % 100 / 10 * 16 + typed % 10; typed < 100 && canBeAt(kind, asHex)) {
        return fmt::format("; addresses are hexadecimal: did you mean {:#04x}?", asHex);
    }
    if (canBeAt(kind, typed / 2)) {
        return fmt::format("; {:#04x} includes the read/write bit: did you mean {:#04x}?", typed, typed / 2);
    }
    return {};
}

std::optional<int> readAddress(const Entry& entry, bus::WiringKind kind) {
    const auto address = entry.asInteger();
    if (address && canBeAt(kind, *address)) {
        return static_cast<int>(*address);
    }
    return entry.expected(addressesOf(rowOf(kind)), address ? addressMeant(kind, *address) : "");
}

std::optional<std::string> readBus(const Entry& entry) {
    if (const auto number = entry.asInteger(); number && *number >= 0) {
        return fmt::format("/dev/i2c-{}", *number);
    }
    if (entry.spelling().starts_with('/')) {
        return entry.text();
    }
    return entry.expected(R"(a device such as "/dev/i2c-1", or its number)");
}

} // namespace

void readI2c(const Entry& table, Claims& claims, bus::Wiring& wiring) {
    constexpr int fastestKhz = 3400;
    wiring.i2c = readBus(table["i2c"]).value_or(wiring.i2c);
    wiring.address = readAddress(table["address"], wiring.kind).value_or(wiring.address);
    wiring.i2cKhz = table["i2c_khz"].integer(1, fastestKhz).value_or(0);
    wiring.singleByte = table["i2c_single_byte"].flag().value_or(false);

    warnOfModule(table["address"], wiring);
    claims.claim(table["address"], fmt::format("{:#04x} on {}", wiring.address, wiring.i2c));
    if (wiring.i2c == bus::Wiring{}.i2c) {
        claims.share(table["i2c"], "GPIO2");
        claims.share(table["i2c"], "GPIO3");
    }
    if (table["pins"].expectKeys({"backlight"})) {
        wiring.pins.backlight = claims.claimLine(table["pins"]["backlight"], table);
    }
}

} // namespace lcdctl::config
