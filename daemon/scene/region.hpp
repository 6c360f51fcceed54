#pragma once

#include "scene/drawing.hpp"
#include "scene/template.hpp"
#include "text/graphics.hpp"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace lcdctl::scene {

enum class Kind { text, big, number, animation, bar, graph };
enum class Align { left, center, right };
enum class Overflow { scroll, clip, ellipsis, wrap };

/// What a client said of a region. docs/socket.md gives each field's meaning.
struct RegionSpec {
    Kind kind = Kind::text;
    int row = 0;
    int col = 0;
    /// 0 for as much as the content needs.
    int width = 0;
    int height = 0;
    /// 0 for never.
    Milliseconds ttl{};

    std::string text;
    bool isTemplate = false;
    Align align = Align::left;
    Overflow overflow = Overflow::scroll;
    Milliseconds interval = 300ms;
    std::vector<std::string> frames;

    double value = 0;
    std::vector<double> values;
    double min = 0;
    double max = 100;
    text::Direction direction = text::Direction::right;

    int digits = 6;
    int decimals = 0;
    bool zeroFill = false;
};

using Lines = std::vector<text::Line>;

/// A named rectangle, with its text made ready for drawing. Shared, and never changed once it is on a screen.
struct Region {
    std::string name;
    RegionSpec spec;
    /// The text, or each frame of an animation; nothing for a template.
    std::vector<Lines> texts;
    Template parts;
    /// When its scroll, paging or animation began.
    TimePoint since;
    TimePoint expires = never;
    /// The cells it covers, if it is a write on the display.
    std::optional<Cover> written;
};

using RegionPtr = std::shared_ptr<const Region>;

constexpr TimePoint expiryOf(Milliseconds ttl, TimePoint now) {
    return ttl > 0ms ? now + ttl : never;
}

/// The region that `write` makes for a cell.
std::string writeName(int row, int col);

/// Movement goes on from `replaced`, if that is of the same length. Throws std::invalid_argument for a bad template.
Region makeRegion(std::string name, RegionSpec spec, const Surface& surface, TimePoint now, const Region* replaced);

} // namespace lcdctl::scene
