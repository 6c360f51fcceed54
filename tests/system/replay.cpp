// replay gpio|pcf8574: plays what a kernel recorded into the model of a 20x4 panel. It prints the 80 codes on the
// cells, and then a line for each rule that was broken.
//
// Standard input has pairs of numbers: a GPIO line and its level, or an I2C address and a byte. The recording's times
// are an emulator's, so they are left out and the events spaced widely: this judges order and content.

#include "sim/bench.hpp"
#include "sim/cells.hpp"

#include <iostream>

namespace {

using namespace lcdctl;

constexpr Size size{20, 4};
constexpr int backpackAddress = 0x27;

sim::Schematic onGpio() {
    bus::Wiring wiring = sim::usualWiring(size);
    wiring.pins.rw.reset();
    return sim::schematicFor({.size = size}, wiring);
}

sim::Schematic onBackpack() {
    return {.panel = {.size = size},
            .kind = bus::WiringKind::pcf8574,
            .outputs = {.rs = 0,
                        .rw = 1,
                        .e = 2,
                        .data = {bus::unwired, bus::unwired, bus::unwired, bus::unwired, 4, 5, 6, 7}},
            .address = backpackAddress};
}

void print(const sim::Circuit& circuit) {
    for (int row = 0; row < size.rows; ++row) {
        for (int col = 0; col < size.cols; ++col) {
            std::cout << static_cast<char>(sim::cellAt(circuit, row, col).code.value_or(0xff));
        }
    }
    for (std::size_t rule = 0; rule < sim::ruleNames.size(); ++rule) {
        if (circuit.tally.broken[rule] != 0) {
            std::cout << sim::ruleNames[rule] << '\n';
        }
    }
}

} // namespace

int main(int argc, char** argv) {
    const bool backpack = argc > 1 && std::string_view{argv[1]} == "pcf8574";
    TimePoint now{1h};
    sim::Circuit circuit{backpack ? onBackpack() : onGpio(), now};

    for (unsigned target = 0, value = 0; std::cin >> target >> value;) {
        now += 100ms;
        if (backpack) {
            circuit.i2cWrite(static_cast<int>(target), std::array{static_cast<std::uint8_t>(value)}, now);
        } else {
            circuit.driveLines(std::uint64_t{1} << target, std::uint64_t{value} << target, now);
        }
    }
    print(circuit);
}
