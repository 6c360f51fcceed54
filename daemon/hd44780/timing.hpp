#pragma once

#include "base/time.hpp"
#include "hd44780/panel.hpp"
#include "hd44780/plan.hpp"

#include <optional>

namespace lcdctl::hd44780 {

/// `measured` is the config's `auto`, and needs read-back.
enum class Profile { safe, typical, slow, measured };

/// A profile, and the times that the user gave in place of the profile's.
struct TimingSettings {
    Profile profile = Profile::safe;
    /// The wait after an ordinary instruction or a data byte.
    std::optional<Nanoseconds> byte;
    /// The wait after Clear and Return Home.
    std::optional<Nanoseconds> clear;
    /// How long E stays high. The other bus times grow with it, which is what a long cable needs.
    std::optional<Nanoseconds> pulse;

    bool operator==(const TimingSettings&) const = default;
};

/// The most that a user may ask for. Beyond these a redraw would outlast the watchdog.
constexpr Nanoseconds longestByteTime = 10ms;
constexpr Nanoseconds longestClearTime = 100ms;
constexpr Nanoseconds longestPulse = 100us;

/// The least time between things on the bus. The names in brackets are the HD44780U datasheet's.
struct Timing {
    /// From the fall of E that ends a byte to the first one of the next.
    Nanoseconds byte;
    Nanoseconds clear;
    /// After the first strobe of a resync, or the first set-up of a `Module`; and after each of the other strobes.
    Nanoseconds wake;
    Nanoseconds settle;
    /// From the supply coming up to the first strobe.
    Nanoseconds powerOn;
    /// From one rise of E to the next (tcycE).
    Nanoseconds cycle;
    /// E high (PWEH). It covers the data set-up (tDSW) and the read delay (tDDR) too.
    Nanoseconds pulse;
    /// RS and R/W before E rises (tAS).
    Nanoseconds setup;
    /// Everything after E falls (tAH, tH).
    Nanoseconds hold;

    [[nodiscard]] Nanoseconds after(Step::Wait wait) const {
        return std::array{byte, clear, wake, settle}[static_cast<std::size_t>(wait)];
    }
};

/// For `measured`, the slow times that serve until the measurement is made.
Timing timingFor(const TimingSettings& settings, Controller controller);

/// A wait that covers a measured busy time: the address counter moves 1.5 clocks after a byte's 10 (tADD).
constexpr Nanoseconds withMargin(Nanoseconds busy) {
    return busy * 115 / 100;
}

} // namespace lcdctl::hd44780
