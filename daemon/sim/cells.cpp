#include "sim/cells.hpp"

namespace lcdctl::sim {
namespace {

/// Which of a controller's common and segment outputs a cell is bonded to.
struct Bond {
    int controller;
    int line;
    int position;
};

Bond bondOf(const hd44780::Panel& panel, int row, int col) {
    if (panel.controller == hd44780::Controller::ks0073 || panel.controller == hd44780::Controller::us2066) {
        return {0, row, col};
    }
    if (panel.size == Size{16, 1} && !panel.linear) {
        return col < 8 ? Bond{0, 0, col} : Bond{0, 1, col - 8};
    }
    if (row < 2) {
        return {0, row, col};
    }
    return panel.size.cols > 20 ? Bond{1, row - 2, col} : Bond{0, row - 2, panel.size.cols + col};
}

// HD44780U datasheet, table 5.
hd44780::Glyph dotsOf(const Core& core, std::uint8_t code) {
    const bool tall = core.tallFont && core.lines() == 1;
    const int first = (code & (tall ? 6 : 7)) * 8;
    hd44780::Glyph dots{};
    for (int row = 0; row < (tall ? 11 : 8); ++row) {
        dots[row] = core.cgram[first + row] & 0x1f;
    }
    return dots;
}

} // namespace

Cell cellAt(const Circuit& circuit, int row, int col) {
    const Bond bond = bondOf(circuit.schematic().panel, row, col);
    const Core& core = circuit.controllers()[bond.controller].core;
    if (!core.showsText() || bond.line >= core.lines() || bond.position >= core.lineLength()) {
        return {};
    }
    const int address = core.lineStart(bond.line) + (bond.position + core.shift) % core.lineLength();
    const std::uint8_t code = core.ddram[address];
    const bool hasCursor = !core.inCgram && core.counter == address;
    return {code, code < 16 ? std::optional{dotsOf(core, code)} : std::nullopt, hasCursor && core.underline,
            hasCursor && core.blink};
}

} // namespace lcdctl::sim
