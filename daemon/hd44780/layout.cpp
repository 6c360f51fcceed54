#include "hd44780/layout.hpp"

#include "hd44780/instructions.hpp"

namespace lcdctl::hd44780 {
namespace {

bool isSplit(const Panel& panel) {
    return panel.size == Size{16, 1} && !panel.linear;
}

int lineLengthOf(const Panel& panel) {
    if (hasFourLines(panel.controller)) {
        return ramCells / 4;
    }
    return panel.size.rows == 1 && !isSplit(panel) ? ramCells : ramCells / 2;
}

int slotSize(Font font) {
    return ddramStart / slotCount(font);
}

} // namespace

Layout::Layout(const Panel& panel) : panel_{panel}, lineLength_{lineLengthOf(panel)} {}

Place Layout::place(int row, int col) const {
    const auto at = [&](int line, int offset) { return ddramStart + line * lineLength_ + offset; };
    if (hasFourLines(panel_.controller)) {
        return {0, at(row, col)};
    }
    if (isSplit(panel_)) {
        return {0, at(col / 8, col % 8)};
    }
    if (controllers() == 2) {
        return {row / 2, at(row % 2, col)};
    }
    return {0, at(row % 2, row / 2 * panel_.size.cols + col)};
}

Location Layout::shifted(Location location, int shift) const {
    const int offset = (location - ddramStart) % lineLength_;
    return location - offset + (offset + shift + lineLength_) % lineLength_;
}

Location Layout::next(Location location) const {
    const Location after = location + 1;
    const bool endsLine = after > ddramStart && (after - ddramStart) % lineLength_ == 0;
    // The WS0010's datasheet gives its lines 40 bytes in one place, and 64 in another.
    const bool unspecified = after == ddramStart || after == ramEnd || //
                             (endsLine && panel_.controller != Controller::hd44780);
    return location == nowhere || unspecified ? nowhere : after;
}

std::uint8_t Layout::addressing(Location location) const {
    if (location < ddramStart) {
        return static_cast<std::uint8_t>(op::cgramAddress | location);
    }
    const int index = location - ddramStart;
    const int lineSpacing = hasFourLines(panel_.controller) ? 0x20 : 0x40;
    return static_cast<std::uint8_t>(op::ddramAddress | (index / lineLength_ * lineSpacing + index % lineLength_));
}

Location Layout::glyphRow(int slot, int row) const {
    return slot * slotSize(panel_.font) + row;
}

int Layout::slotAt(Location location) const {
    return location / slotSize(panel_.font);
}

int Layout::slotOf(int code) const {
    if (code < 0 || code >= 16) {
        return -1;
    }
    return panel_.font == Font::dots5x8 ? code % 8 : code % 8 / 2;
}

} // namespace lcdctl::hd44780
