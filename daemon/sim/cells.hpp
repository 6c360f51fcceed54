#pragma once

#include "hd44780/image.hpp"
#include "sim/circuit.hpp"

#include <cstdint>
#include <optional>

namespace lcdctl::sim {

/// What a person sees in one cell.
struct Cell {
    /// Empty if the cell is dark: the display is off, or its line is not driven.
    std::optional<std::uint8_t> code;
    /// If the code is one of CGRAM's. Rows that the font does not show are 0.
    std::optional<hd44780::Glyph> dots;
    bool underline = false;
    bool blink = false;

    bool operator==(const Cell&) const = default;
};

Cell cellAt(const Circuit& circuit, int row, int col);

} // namespace lcdctl::sim
