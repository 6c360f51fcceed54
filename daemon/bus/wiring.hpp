#pragma once

#include "base/time.hpp"
#include "bus/board.hpp"

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <variant>

namespace lcdctl::bus {

/// On recent kernels, the numbers in /sys/class/gpio start here.
constexpr int firstSysfsNumber = 512;

/// A line of a chip by its number (on a Pi's header, the BCM number) or by its name.
using LineId = std::variant<unsigned, std::string>;

struct Line {
    Line(unsigned number) : id{number} {}
    Line(LineId ofChip, std::string itsChip) : id{std::move(ofChip)}, chip{std::move(itsChip)} {}

    LineId id;
    /// The label, name or path of its GPIO chip. Empty: the Pi's header.
    std::string chip;

    bool operator==(const Line&) const = default;
};

using Pin = std::optional<Line>;

/// The GPIO lines of a display. No line is used twice.
struct Pins {
    /// `gpio` only, under the same rules as `Outputs`.
    Pin rs, rw, e, e2;
    std::array<Pin, 8> data;
    /// With any kind of wiring but `simulated`. It takes the place of the board's own light.
    Pin backlight;
    /// Shift registers only: the config's `data`, `clock` and (74HC595) `latch`.
    Pin serial, clock, latch;

    bool operator==(const Pins&) const = default;
};

/// A kernel PWM channel.
struct Pwm {
    /// `pwmchip0`, a path, or the name of the device behind it (`1f00098000.pwm`). Empty: the one on the Pi's header.
    std::string chip;
    unsigned channel = 0;
    /// 20 kHz is above hearing, and easy to smooth into a contrast voltage.
    Nanoseconds period = 50us;
    /// 100% is a pin that stays low. Contrast usually needs this: a lower voltage is darker.
    bool inverted = false;

    bool operator==(const Pwm&) const = default;
};

struct Wiring {
    WiringKind kind = WiringKind::simulated;

    Pins pins;

    /// Expanders and shift registers: from a `Board`, or the user's own.
    Outputs outputs;
    /// For `pins.backlight` and the lights of `outputs`.
    bool backlightActiveLow = false;

    std::string i2c = "/dev/i2c-1";
    int address = 0;
    /// One value in each transfer, for an expander that ignores the rest.
    bool singleByte = false;
    /// The bus clock. 0: ask the kernel, and time some transfers.
    int i2cKhz = 0;
    /// MCP23017 only: the bits that have a button to ground. None of them is in `outputs`.
    std::uint16_t buttons = 0;

    /// Modules only.
    LightChips lightChips{};

    /// With any kind of wiring but `simulated`. A light that is also on a pin or an output is switched there as well.
    std::optional<Pwm> backlightPwm;
    std::optional<Pwm> contrastPwm;

    bool operator==(const Wiring&) const = default;
};

} // namespace lcdctl::bus
