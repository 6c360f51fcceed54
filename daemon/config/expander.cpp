#include "config/parts.hpp"

#include <fmt/core.h>

namespace lcdctl::config {

namespace {

/// A PCF8574A is at 0x38 to 0x3F; every other expander at 0x20 to 0x27.
bool canBeAt(bus::WiringKind kind, std::int64_t address) {
    return (address >= 0x20 && address <= 0x27) ||
           (kind == bus::WiringKind::pcf8574 && address >= 0x38 && address <= 0x3F);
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
    return entry.expected(kind == bus::WiringKind::pcf8574 ? "0x20 to 0x27 or 0x38 to 0x3f" : "0x20 to 0x27",
                          address ? addressMeant(kind, *address) : "");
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

void readExpander(const Entry& table, Claims& claims, bus::Wiring& wiring) {
    constexpr int fastestKhz = 3400;
    wiring.i2c = readBus(table["i2c"]).value_or(wiring.i2c);
    wiring.address = readAddress(table["address"], wiring.kind).value_or(wiring.address);
    wiring.i2cKhz = table["i2c_khz"].integer(1, fastestKhz).value_or(0);
    wiring.singleByte = table["i2c_single_byte"].flag().value_or(false);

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
