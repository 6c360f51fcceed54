#include "hd44780/panel.hpp"

#include "hd44780/module.hpp"

namespace lcdctl::hd44780 {

bool hasFourLines(Controller controller) {
    const Module* own = moduleOf(controller);
    return own != nullptr ? own->fourLines : controller == Controller::ks0073;
}

std::string whyImpossible(const Panel& panel) {
    const auto [cols, rows] = panel.size;
    if (rows != 1 && rows != 2 && rows != 4) {
        return "a panel has 1, 2 or 4 rows; the size is COLSxROWS, such as 16x2";
    }
    const int widest = rows == 1 ? ramCells : ramCells / 2;
    if (cols < 1 || cols > widest) {
        return "a panel with " + std::to_string(rows) + (rows == 1 ? " row" : " rows") + " has 1 to " +
               std::to_string(widest) + " columns";
    }
    if (panel.linear && rows != 1) {
        return "linear addressing is for panels with one row";
    }
    if (panel.font == Font::dots5x10 && rows != 1) {
        return "the 5x10 font needs a panel with one row";
    }
    if (panel.font == Font::dots5x10 && cols == 16 && !panel.linear) {
        return "the 5x10 font needs one line, and the common 16x1 is two halves; if yours is not, set addressing = "
               "\"linear\"";
    }
    if (panel.controller == Controller::ks0073 && (rows != 4 || cols > ramCells / 4)) {
        return "the KS0073's four-line mode is for 4 rows of up to 20 columns; at other sizes it is an hd44780";
    }
    const Module* own = moduleOf(panel.controller);
    if (own != nullptr && (cols > own->largest.cols || rows > own->largest.rows || panel.size.cells() > ramCells)) {
        return "this controller has at most " + std::to_string(own->largest.cols) + " columns, " +
               std::to_string(own->largest.rows) + " rows and 80 cells";
    }
    if (own != nullptr && panel.font != Font::dots5x8) {
        return "this controller is driven with the 5x8 font only";
    }
    return {};
}

} // namespace lcdctl::hd44780
