#include "bus/ports.hpp"

#include <algorithm>
#include <vector>

namespace lcdctl::bus {
namespace {

/// A name and a number can turn out to be the same line only once the chip is at hand.
void checkLinesAreFree(const Pins& pins, const Chip& chip) {
    std::vector<Pin> all{pins.rs, pins.rw, pins.e, pins.e2, pins.backlight, pins.serial, pins.clock, pins.latch};
    all.insert(all.end(), pins.data.begin(), pins.data.end());
    std::erase(all, std::nullopt);
    std::vector<unsigned> seen;
    for (const Pin& pin : all) {
        const unsigned offset = findLine(chip, *pin);
        if (std::ranges::find(seen, offset) != seen.end()) {
            throw Unavailable{"two of the pins are both GPIO" + std::to_string(offset)};
        }
        if (const auto cause = whyBusy(chip, offset); !cause.empty()) {
            throw Unavailable{cause};
        }
        seen.push_back(offset);
    }
}

} // namespace

std::unique_ptr<Port> openPort(const PortSetup& setup) {
    const Wiring& wiring = setup.wiring;
    if (isI2c(wiring.kind)) {
        return openExpanderPort(setup);
    }
    const auto chip = setup.hardware.chip(wiring.chip);
    checkLinesAreFree(wiring.pins, *chip);
    return isShiftRegister(wiring.kind) ? openShiftRegisterPort(setup, *chip) : openParallelPort(setup, *chip);
}

hd44780::BusWidth widthOf(const Wiring& wiring) {
    const bool eight =
        wiring.kind == WiringKind::gpio ? wiring.pins.data[0].has_value() : wiring.outputs.data[0] != unwired;
    return eight ? hd44780::BusWidth::eightBits : hd44780::BusWidth::fourBits;
}

} // namespace lcdctl::bus
