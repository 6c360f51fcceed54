#include "scene/screen.hpp"

#include "scene/draw_region.hpp"

#include <algorithm>
#include <ranges>
#include <utility>

namespace lcdctl::scene {

namespace {

bool touchesRow(const Region& region, int row, const Moment& moment) {
    if (row <= region.spec.row) {
        return row == region.spec.row;
    }
    Drawing alone{moment.surface.size};
    drawRegion(alone, region, moment);
    for (int col = 0; col < moment.surface.size.cols; ++col) {
        if (!alone.isFree(row, col)) {
            return true;
        }
    }
    return false;
}

/// Whether line n of the region's text always stands on its row n.
bool hasALineARow(const RegionSpec& spec, Size display) {
    const auto inked = std::string_view{spec.text}.substr(0, spec.text.find_last_not_of(" \t\r\n") + 1);
    const auto lines = std::ranges::count(inked, '\n') + 1;
    const int rows = spec.height > 0 ? spec.height : display.rows - spec.row;
    return spec.kind == Kind::text && spec.overflow != Overflow::wrap && lines <= rows;
}

std::string withoutLine(std::string text, int line) {
    std::size_t from = 0;
    for (int passed = 0; passed < line; ++passed) {
        from = std::min(text.find('\n', from), text.size() - 1) + 1;
    }
    from = std::min(from, text.size());
    return text.erase(from, std::min(text.find('\n', from), text.size()) - from);
}

/// What is left of a region once `row` is cleared; null if nothing is.
RegionPtr withoutRow(const RegionPtr& region, int row, const Moment& moment) {
    if (!touchesRow(*region, row, moment)) {
        return region;
    }
    RegionSpec spec = region->spec;
    if (!hasALineARow(spec, moment.surface.size)) {
        return nullptr;
    }
    spec.text = withoutLine(spec.text, row - spec.row);
    if (spec.text.find_first_not_of("\r\n") == std::string::npos) {
        return nullptr;
    }
    Region rest = makeRegion(region->name, std::move(spec), moment.surface, region->since, nullptr);
    rest.expires = region->expires;
    return std::make_shared<const Region>(std::move(rest));
}

} // namespace

const Region* Screen::find(std::string_view regionName) const {
    const auto found = std::ranges::find(regions, regionName, &Region::name);
    return found != regions.end() ? found->get() : nullptr;
}

void Screen::set(Region region) {
    auto place = std::ranges::find(regions, region.name, &Region::name);
    if (place == regions.end()) {
        place = regions.emplace(place);
    }
    *place = std::make_shared<const Region>(std::move(region));
}

void Screen::write(Region region) {
    remove(region.name);
    regions.push_back(std::make_shared<const Region>(std::move(region)));
    Cover hiddenForGood;
    for (auto& below : regions | std::views::reverse) {
        const auto& written = below->written;
        if (written && (*written & ~hiddenForGood).none()) {
            below.reset();
        } else if (written && below->expires == never) {
            hiddenForGood |= *written;
        }
    }
    std::erase(regions, nullptr);
}

void Screen::remove(std::string_view regionName) {
    std::erase_if(regions, [&](const RegionPtr& region) { return region->name == regionName; });
}

void Screen::clearRow(int row, const Moment& moment) {
    for (auto& region : regions) {
        region = withoutRow(region, row, moment);
    }
    std::erase(regions, nullptr);
}

Drawing draw(const Screen& screen, const Moment& moment) {
    Drawing drawing{moment.surface.size};
    const auto& cursor = screen.spec.cursor;
    if ((cursor.underline || cursor.blink) && drawing.isFree(cursor.row, cursor.col)) {
        drawing.cursor = cursor;
    }
    if (screen.painter) {
        screen.painter->paint(drawing, moment);
    }
    for (const auto& region : screen.regions | std::views::reverse) {
        drawRegion(drawing, *region, moment);
    }
    return drawing;
}

} // namespace lcdctl::scene
