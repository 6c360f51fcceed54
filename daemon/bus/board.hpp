#pragma once

#include <array>
#include <span>
#include <string_view>

namespace lcdctl::bus {

/// What stands between the Pi and the panel: the config's `wiring`.
enum class WiringKind { gpio, hc595, twoWire, pcf8574, mcp23008, mcp23017, simulated };

/// The config's word for each `WiringKind`, in the same order.
constexpr std::array<std::string_view, 7> wiringNames{"gpio",     "74hc595",  "two-wire", "pcf8574",
                                                      "mcp23008", "mcp23017", "simulated"};

constexpr bool isI2c(WiringKind kind) {
    return kind == WiringKind::pcf8574 || kind == WiringKind::mcp23008 || kind == WiringKind::mcp23017;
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

/// A backpack that one can buy, or a well-known circuit.
struct Board {
    std::string_view name;
    WiringKind kind;
    Outputs outputs;
    /// The light is on while its output is low.
    bool backlightActiveLow = false;
    /// The I2C address that it usually comes with.
    int address = 0;
};

/// The first board of each kind of wiring is its default. A name is unique within its kind.
std::span<const Board> boards();

/// Null for `gpio` and `simulated`.
const Board* defaultBoard(WiringKind kind);

/// The buttons of Adafruit's RGB plate, on A0 to A4.
constexpr std::array<std::string_view, 5> plateButtons{"select", "right", "down", "up", "left"};

} // namespace lcdctl::bus
