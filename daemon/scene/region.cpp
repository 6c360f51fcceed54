#include "scene/region.hpp"

#include "scene/draw_region.hpp"
#include "scene/text_layout.hpp"
#include "text/lines.hpp"

#include <algorithm>
#include <utility>

namespace lcdctl::scene {

namespace {

bool sameLengths(const Lines& one, const Lines& other) {
    return std::ranges::equal(one, other, [](const text::Line& first, const text::Line& second) {
        return first.size() == second.size() || inkedLength(first) == inkedLength(second);
    });
}

bool movesOnFrom(const Region& region, const Region& replaced) {
    return region.spec.kind == replaced.spec.kind && region.spec.interval == replaced.spec.interval &&
           region.parts == replaced.parts && std::ranges::equal(region.texts, replaced.texts, sameLengths);
}

void prepareText(Region& region, const text::Rom& rom) {
    const auto& spec = region.spec;
    if (spec.kind == Kind::animation) {
        for (const auto& frame : spec.frames) {
            region.texts.push_back(text::toLines(frame, rom));
        }
    } else if (spec.kind == Kind::text || spec.kind == Kind::big) {
        if (spec.isTemplate) {
            region.parts = parseTemplate(spec.text);
        } else {
            region.texts.push_back(text::toLines(spec.text, rom));
        }
    }
}

} // namespace

std::string writeName(int row, int col) {
    return "at." + std::to_string(row) + "." + std::to_string(col);
}

Region makeRegion(std::string name, RegionSpec spec, const Surface& surface, TimePoint now, const Region* replaced) {
    Region region{.name = std::move(name), .spec = std::move(spec)};
    prepareText(region, *surface.rom);
    region.since = replaced != nullptr && movesOnFrom(region, *replaced) ? replaced->since : now;
    region.expires = expiryOf(region.spec.ttl, now);
    // One that was saved on a larger display covers nothing here, and would be forgotten for it.
    const bool onDisplay = region.spec.row < surface.size.rows && region.spec.col < surface.size.cols;
    if (onDisplay && !region.spec.isTemplate && region.name == writeName(region.spec.row, region.spec.col)) {
        Drawing alone{surface.size};
        drawRegion(alone, region, {surface, now, now});
        region.written = alone.covered;
    }
    return region;
}

} // namespace lcdctl::scene
