#include "bus/ports.hpp"

#include "bus/bus.hpp"
#include "bus/lines.hpp"

#include <algorithm>
#include <vector>

namespace lcdctl::bus {
namespace {

/// A name and a number can turn out to be the same line only once the chip is at hand.
void checkLinesAreFree(const PortSetup& setup) {
    std::vector<Line> lines;
    for (auto& [signal, line] : namedLines(setup.wiring.pins)) {
        lines.push_back(std::move(line));
    }
    const auto found = findLines(setup.hardware, lines);
    for (const FoundLine& line : found) {
        if (std::ranges::count(found, line) > 1) {
            throw Unavailable{"two of the pins are both " + lineName(line.chip->info(), line.offset)};
        }
        if (const auto cause = whyBusy(*line.chip, line.offset); !cause.empty()) {
            throw Unavailable{cause};
        }
    }
}

std::unique_ptr<Port> openPort(const PortSetup& setup) {
    const Wiring& wiring = setup.wiring;
    if (isI2c(wiring.kind)) {
        return openExpanderPort(setup);
    }
    checkLinesAreFree(setup);
    return isShiftRegister(wiring.kind) ? openShiftRegisterPort(setup) : openParallelPort(setup);
}

hd44780::BusWidth widthOf(const Wiring& wiring) {
    const bool eight =
        wiring.kind == WiringKind::gpio ? wiring.pins.data[0].has_value() : wiring.outputs.data[0] != unwired;
    return eight ? hd44780::BusWidth::eightBits : hd44780::BusWidth::fourBits;
}

} // namespace

std::unique_ptr<Transport> openTransport(const PortSetup& setup) {
    if (isModule(setup.wiring.kind)) {
        return openModuleTransport(setup);
    }
    return std::make_unique<Bus>(openPort(setup), widthOf(setup.wiring), setup.timing, setup.lamps);
}

} // namespace lcdctl::bus
