#include "hd44780/timing.hpp"

#include "hd44780/module.hpp"

#include <algorithm>

namespace lcdctl::hd44780 {
namespace {

struct Speed {
    Nanoseconds byte;
    Nanoseconds clear;
    Nanoseconds pulse;
};

// HD44780U datasheet, table 6: 37 us plus tADD, and 1.52 ms, at 270 kHz. Its oscillator may be as slow as 190 kHz.
// The pulse is 450 ns at 3 V (page 49), and 460 ns on the ST7066U.
constexpr Speed safeSpeed{61us, 2200us, 500ns};
constexpr Speed typicalSpeed{43us, 1600us, 500ns};
// Clones that take a millisecond a byte and 5 ms to clear exist.
constexpr Speed slowSpeed{1200us, 6ms, 2us};

constexpr Nanoseconds ws0010Clear = 6500us; // WS0010 datasheet, page 24: 6.2 ms

// HD44780U datasheet, figures 23 and 24: more than 40 ms, 4.1 ms and 100 us.
constexpr Nanoseconds powerOnTime = 50ms;
constexpr Nanoseconds wakeTime = 4200us;
constexpr Nanoseconds settleTime = 120us;
constexpr Nanoseconds ws0010PowerOn = 500ms;

Speed speedOf(Profile profile) {
    switch (profile) {
    case Profile::safe:
        return safeSpeed;
    case Profile::typical:
        return typicalSpeed;
    case Profile::slow:
        break;
    case Profile::measured:
        return {slowSpeed.byte, slowSpeed.clear, safeSpeed.pulse};
    }
    return slowSpeed;
}

} // namespace

Timing timingFor(const TimingSettings& settings, Controller controller) {
    const bool oled = controller == Controller::ws0010;
    const Module* own = moduleOf(controller);
    const Speed speed = own != nullptr && settings.profile != Profile::slow ? Speed{own->byte, own->clear, {}}
                                                                            : speedOf(settings.profile);
    const auto byte = settings.byte.value_or(speed.byte);
    const auto clear = settings.clear.value_or(oled ? std::max(speed.clear, ws0010Clear) : speed.clear);
    const auto pulse = settings.pulse.value_or(speed.pulse);
    // At a pulse of 500 ns: the ST7066U's cycle of 1200 ns, a set-up of 140 ns, and the ST7036's hold of 40 ns.
    return {.byte = byte,
            .clear = clear,
            .wake = std::max({own != nullptr ? own->warmUp : wakeTime, clear, byte}),
            .settle = std::max(settleTime, byte),
            .powerOn = oled ? ws0010PowerOn : powerOnTime,
            .cycle = pulse * 12 / 5,
            .pulse = pulse,
            .setup = pulse * 7 / 25,
            .hold = pulse * 2 / 25};
}

} // namespace lcdctl::hd44780
