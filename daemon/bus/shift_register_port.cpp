#include "bus/line_group.hpp"
#include "bus/ports.hpp"

#include <vector>

namespace lcdctl::bus {
namespace {

constexpr std::uint32_t serialLine = 1;
constexpr std::uint32_t clockLine = 2;
constexpr std::uint32_t latchLine = 4;

LineGroup shiftLines(const PortSetup& setup) {
    const Pins& pins = setup.wiring.pins;
    std::vector<Line> lines;
    for (const Pin& pin : {pins.serial, pins.clock, pins.latch}) {
        if (pin) {
            lines.push_back(*pin);
        }
    }
    return {findLines(setup.hardware, lines), 0, setup.hardware.clock(), setup.timing.setup};
}

/// Shifts in the low `count` bits, the highest first. The last clock waits for `notBefore`.
void shiftIn(LineGroup& lines, std::uint32_t bits, int count, TimePoint notBefore = {}) {
    while (count-- > 0) {
        const std::uint32_t serial = (bits >> count & 1) != 0 ? serialLine : 0;
        lines.set(serial);
        lines.set(serial | clockLine, count == 0 ? notBefore : TimePoint{});
    }
}

class Hc595Port final : public Port {
public:
    explicit Hc595Port(const PortSetup& setup)
        : map_{setup.wiring.outputs, setup.wiring.backlightActiveLow}, lines_{shiftLines(setup)} {
        set({.lamps = setup.lamps}, {});
    }

    TimePoint set(const Levels& levels, TimePoint notBefore) override {
        shiftIn(lines_, map_.encode(levels), outputCount(WiringKind::hc595));
        return lines_.set(latchLine, notBefore);
    }

    [[nodiscard]] hd44780::Costs costs() const override { return {.byte = 4, .rsChange = 1}; }

private:
    PortMap map_;
    LineGroup lines_;
};

/// A register without a latch, where E is its last stage AND the serial line.
class TwoWirePort final : public Port {
public:
    explicit TwoWirePort(const PortSetup& setup)
        : map_{setup.wiring.outputs, setup.wiring.backlightActiveLow}, stages_{setup.wiring.outputs.e + 1},
          lines_{shiftLines(setup)} {
        load({.lamps = setup.lamps}, {});
    }

    // The outputs ripple while the register is loaded, so a change of RS alone would not last. It comes with the
    // strobe.
    TimePoint set(const Levels& levels, TimePoint notBefore) override {
        if (levels.enable != 0) {
            load(levels, notBefore);
            return lines_.set(serialLine | clockLine, notBefore);
        }
        const TimePoint fell = lines_.set(clockLine, notBefore);
        if (levels.lamps != lamps_) {
            load(levels, {});
        }
        return fell;
    }

    [[nodiscard]] hd44780::Costs costs() const override { return {.byte = 1, .rsChange = 0}; }

private:
    /// Zeros go first, to keep the gate shut until the last clock. E rises with that clock if its bit is 1.
    void load(const Levels& levels, TimePoint notBefore) {
        shiftIn(lines_, 0, stages_);
        shiftIn(lines_, map_.encode(levels), stages_, notBefore);
        lamps_ = levels.lamps;
    }

    PortMap map_;
    int stages_;
    LineGroup lines_;
    Lamps lamps_;
};

} // namespace

std::unique_ptr<Port> openShiftRegisterPort(const PortSetup& setup) {
    if (setup.wiring.kind == WiringKind::twoWire) {
        return std::make_unique<TwoWirePort>(setup);
    }
    return std::make_unique<Hc595Port>(setup);
}

} // namespace lcdctl::bus
