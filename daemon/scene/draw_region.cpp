#include "scene/draw_region.hpp"

#include "scene/number.hpp"
#include "scene/readings.hpp"
#include "scene/text_layout.hpp"
#include "text/lines.hpp"

#include <algorithm>

namespace lcdctl::scene {

namespace {

/// The size that a region may take. One saved on a larger display is cut to this one, perhaps to nothing.
Size spaceOf(const RegionSpec& spec, Size display) {
    const Size room{display.cols - spec.col, display.rows - spec.row};
    Size usual = room;
    if (spec.kind == Kind::bar && spec.direction == text::Direction::up) {
        usual.cols = 1;
    } else if (spec.kind == Kind::big) {
        usual.rows = 2;
    } else if (spec.kind != Kind::text && spec.kind != Kind::animation) {
        usual.rows = 1;
    }
    return {std::min(spec.width > 0 ? spec.width : usual.cols, room.cols),
            std::min(spec.height > 0 ? spec.height : usual.rows, room.rows)};
}

TextBox boxOf(const Region& region, const Moment& moment) {
    const auto& spec = region.spec;
    return {.row = spec.row,
            .col = spec.col,
            .size = spaceOf(spec, moment.surface.size),
            .fillsWidth = spec.width > 0,
            .fillsHeight = spec.height > 0,
            .align = spec.align,
            .overflow = spec.kind == Kind::text ? spec.overflow : Overflow::clip,
            .interval = spec.interval,
            .start = std::max(region.since, moment.shownSince)};
}

bool showsThrough(const Drawing& drawing, const TextBox& box) {
    for (int row = 0; row < box.size.rows; ++row) {
        for (int col = 0; col < box.size.cols; ++col) {
            if (drawing.isFree(box.row + row, box.col + col)) {
                return true;
            }
        }
    }
    return false;
}

Lines linesOf(const text::Frame& frame) {
    Lines lines(frame.size().rows);
    for (int row = 0; row < frame.size().rows; ++row) {
        for (int col = 0; col < frame.size().cols; ++col) {
            lines[row].push_back(frame.at(row, col));
        }
    }
    return lines;
}

void drawWords(Drawing& drawing, const RegionSpec& spec, const Lines& lines, TextBox box, const Moment& moment) {
    if (spec.kind == Kind::text) {
        drawText(drawing, lines, box, moment.now);
        return;
    }
    Lines rows;
    for (const auto& line : lines) {
        const Lines big = linesOf(text::drawBigDigits(line, spec.height == 4 ? 4 : 2, moment.surface.font));
        rows.insert(rows.end(), big.begin(), big.begin() + box.size.rows);
    }
    // Digits that were cut off would read as another number.
    box.overflow = Overflow::scroll;
    box.picture = true;
    drawText(drawing, rows, box, moment.now);
}

void drawTemplate(Drawing& drawing, const Region& region, const TextBox& box, const Moment& moment) {
    const Reading reading = moment.readings->fillIn(region.parts, moment.now);
    drawing.changesAt(reading.validUntil);
    drawWords(drawing, region.spec, text::toLines(reading.text, *moment.surface.rom), box, moment);
}

/// Each frame covers what the largest does, so that nothing below flickers through.
void drawAnimation(Drawing& drawing, const Region& region, TextBox box, TimePoint now) {
    Size largest;
    for (const auto& frame : region.texts) {
        largest.rows = std::max(largest.rows, static_cast<int>(frame.size()));
        for (const auto& line : frame) {
            largest.cols = std::max(largest.cols, static_cast<int>(line.size()));
        }
    }
    const std::int64_t step = (now - box.start) / box.interval;
    Lines lines = region.texts[static_cast<std::size_t>(step % std::ssize(region.texts))];
    lines.resize(largest.rows);
    for (auto& line : lines) {
        line.resize(box.fillsWidth ? line.size() : largest.cols);
    }
    if (region.texts.size() > 1) {
        drawing.changesAt(box.start + ((step + 1) * box.interval));
    }
    drawText(drawing, lines, box, now);
}

text::Line numberLine(const RegionSpec& spec, int width) {
    auto digits = formatFixedPoint(static_cast<std::int64_t>(spec.value), spec.digits, spec.decimals, spec.zeroFill);
    while (std::ssize(digits) > width && digits.starts_with(' ')) {
        digits.erase(0, 1);
    }
    if (std::ssize(digits) > width) {
        digits.assign(width, '#');
    }
    text::Line line;
    for (const char digit : digits) {
        line.push_back({static_cast<char32_t>(digit)});
    }
    return line;
}

double fractionOf(double value, const RegionSpec& spec) {
    return std::clamp((value - spec.min) / (spec.max - spec.min), 0.0, 1.0);
}

text::Frame chartOf(const RegionSpec& spec, Size size, hd44780::Font font) {
    if (spec.kind == Kind::bar) {
        return text::drawBar(size, spec.direction, fractionOf(spec.value, spec), font);
    }
    std::vector<double> fractions = spec.values;
    for (double& value : fractions) {
        value = fractionOf(value, spec);
    }
    return text::drawGraph(size, fractions, font);
}

} // namespace

void drawRegion(Drawing& drawing, const Region& region, const Moment& moment) {
    const auto& spec = region.spec;
    const TextBox box = boxOf(region, moment);
    if (!showsThrough(drawing, box)) {
        return;
    }
    switch (spec.kind) {
    case Kind::text:
    case Kind::big:
        if (spec.isTemplate) {
            drawTemplate(drawing, region, box, moment);
        } else {
            drawWords(drawing, spec, region.texts.front(), box, moment);
        }
        break;
    case Kind::number:
        drawText(drawing, {numberLine(spec, box.size.cols)}, box, moment.now);
        break;
    case Kind::animation:
        drawAnimation(drawing, region, box, moment.now);
        break;
    case Kind::bar:
    case Kind::graph:
        drawText(drawing, linesOf(chartOf(spec, box.size, moment.surface.font)), box, moment.now);
        break;
    }
}

} // namespace lcdctl::scene
