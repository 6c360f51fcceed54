#pragma once

#include "scene/drawing.hpp"
#include "scene/motion.hpp"
#include "schema/keywords.hpp"

#include <span>

namespace lcdctl::scene {

using schema::Align;
using schema::Overflow;

/// Scrolling text rests at its start for this many steps, and a page stays for that many.
constexpr int pauseSteps = 5;
constexpr int pageSteps = 10;

/// The length without trailing blanks.
int inkedLength(const text::Line& line);

/// The rows of a picture.
Lines linesOf(const text::Frame& frame);

/// Breaks lines between words, and inside a word that is longer than `width`.
Lines wrapLines(const Lines& lines, int width);

int pageCount(std::span<const text::Line> lines, int rows);

/// Where and how text is laid out.
struct TextBox {
    int row = 0;
    int col = 0;
    Size size;
    /// Whether the box's whole width, and all of its rows, are covered; otherwise only what the text needs.
    bool fillsWidth = false;
    bool fillsHeight = false;
    Align align = Align::left;
    Overflow overflow = Overflow::clip;
    /// The lines are rows of one picture, and scroll together.
    bool picture = false;
    Milliseconds interval{};
    /// When movement began.
    TimePoint start;
    /// Where the region's text has got to; null to count from `start`.
    Motion* motion = nullptr;
};

/// Draws `lines` under what is there. Which cells it covers does not change with time.
void drawText(Drawing& drawing, const Lines& lines, const TextBox& box, TimePoint now);

} // namespace lcdctl::scene
