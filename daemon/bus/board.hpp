#pragma once

#include "bus/light_chip.hpp"
#include "hd44780/panel.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <string_view>

namespace lcdctl::bus {

/// What stands between the Pi and the panel: the config's `wiring`.
enum class WiringKind { gpio, hc595, twoWire, pcf8574, mcp23008, mcp23017, aip31068, st7032, us2066, simulated };

struct WiringRow {
    /// The config's word.
    std::string_view name;
    /// On I2C: the first address of each run that it can be in, and the length of the runs.
    std::array<int, 2> firstAddresses{};
    int addressCount = 0;
    /// Of a module that has a port of its own: its controller, and the ROM that it usually has.
    std::optional<hd44780::Controller> controller = {};
    std::string_view rom = "a00";
};

/// In the order of `WiringKind`.
constexpr auto wiringRows = std::to_array<WiringRow>({
    {"gpio"},
    {"74hc595"},
    {"two-wire"},
    {"pcf8574", {0x20, 0x38}, 8},
    {"mcp23008", {0x20}, 8},
    {"mcp23017", {0x20}, 8},
    {"aip31068", {0x3e}, 1, hd44780::Controller::aip31068},
    {"st7032", {0x3e}, 1, hd44780::Controller::st7032, "st7032"},
    {"us2066", {0x3c}, 2, hd44780::Controller::us2066, "us2066-b"},
    {"simulated"},
});

constexpr auto wiringNames = [] {
    std::array<std::string_view, wiringRows.size()> names;
    std::ranges::transform(wiringRows, names.begin(), &WiringRow::name);
    return names;
}();

constexpr const WiringRow& rowOf(WiringKind kind) {
    return wiringRows[static_cast<std::size_t>(kind)];
}

constexpr bool isI2c(WiringKind kind) {
    return rowOf(kind).addressCount > 0;
}

constexpr bool isModule(WiringKind kind) {
    return rowOf(kind).controller.has_value();
}

constexpr bool canBeAt(WiringKind kind, std::int64_t address) {
    return std::ranges::any_of(rowOf(kind).firstAddresses, [&](int first) {
        return first != 0 && address >= first && address < first + rowOf(kind).addressCount;
    });
}

constexpr bool isShiftRegister(WiringKind kind) {
    return kind == WiringKind::hc595 || kind == WiringKind::twoWire;
}

/// How many outputs an expander or shift register may have. On an MCP23017, A0 to A7 are 0 to 7 and B0 to B7 are 8
/// to 15.
constexpr int outputCount(WiringKind kind) {
    return kind == WiringKind::mcp23017 ? 16 : 8;
}

constexpr int unwired = -1;

/// Which output of an expander or shift register carries each signal. No output is used twice.
///
/// `rs`, `e` and `data[4]` to `data[7]` are always wired; `data[0]` to `data[3]` all or not at all; `e2` exactly when
/// the panel has two controllers. On two wires `e` is the stage that gates the data line: it is the highest one in
/// use, and there is no `e2` and no `rw`.
struct Outputs {
    int rs = unwired;
    int rw = unwired;
    int e = unwired;
    int e2 = unwired;
    std::array<int, 8> data{unwired, unwired, unwired, unwired, unwired, unwired, unwired, unwired};
    /// A light has either `backlight` or all three colours.
    int backlight = unwired;
    int red = unwired;
    int green = unwired;
    int blue = unwired;

    bool operator==(const Outputs&) const = default;
};

/// A backpack or module that one can buy, or a well-known circuit.
struct Board {
    std::string_view name;
    WiringKind kind;
    Outputs outputs;
    /// The light is on while its output is low.
    bool backlightActiveLow = false;
    /// The I2C address that it usually comes with.
    int address = 0;
    /// Of a module: the name on its box, unless it only pins down another board's version; its light; and
    /// `Panel::variant`.
    std::string_view product = {};
    LightChips lights{};
    int variant = 0;
};

/// The first board of each kind of wiring is its default. A name is unique within its kind, and a
/// module's among all modules.
std::span<const Board> boards();

/// Null for `gpio` and `simulated`.
const Board* defaultBoard(WiringKind kind);

/// The buttons of Adafruit's RGB plate, on A0 to A4.
constexpr std::array<std::string_view, 5> plateButtons{"select", "right", "down", "up", "left"};

} // namespace lcdctl::bus
