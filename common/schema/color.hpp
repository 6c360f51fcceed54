#pragma once

#include "base/parse_whole.hpp"
#include "base/words.hpp"
#include "schema/keywords.hpp"

#include <cstdint>
#include <optional>

namespace lcdctl::schema {

/// Red, green and blue.
using Rgb = std::array<std::uint8_t, 3>;

/// A colour that every RGB backlight has.
struct Color {
    std::string_view name;
    Rgb levels;
    /// How it looks in a screenshot.
    Rgb tint;
};

/// The first is the default.
inline constexpr auto colors = std::to_array<Color>({
    {"white", {255, 255, 255}, {222, 230, 232}},
    {"red", {255, 0, 0}, {240, 84, 68}},
    {"green", {0, 255, 0}, {96, 216, 96}},
    {"blue", {0, 0, 255}, {92, 148, 252}},
    {"yellow", {255, 255, 0}, {232, 216, 72}},
    {"cyan", {0, 255, 255}, {96, 220, 224}},
    {"magenta", {255, 0, 255}, {228, 112, 220}},
});
inline constexpr auto colorNames = namesOf(colors);

/// Takes one of those names, or #rrggbb.
inline std::optional<Rgb> parseColor(std::string_view word) {
    if (const auto index = indexAmong(word, colorNames)) {
        return colors.at(*index).levels;
    }
    const auto number = word.size() == 7 && word[0] == '#' ? parseWhole<unsigned>(word.substr(1), 16) : std::nullopt;
    if (!number) {
        return std::nullopt;
    }
    return Rgb{static_cast<std::uint8_t>(*number >> 16), static_cast<std::uint8_t>(*number >> 8),
               static_cast<std::uint8_t>(*number)};
}

/// What `parseColor` takes, for a message.
inline std::string colorRule() {
    return "#rrggbb, " + alternatives(colorNames);
}

/// Null for a mixed colour: one that takes more than each of the three LEDs on or off.
inline const Color* namedColor(Rgb levels) {
    const auto* named = std::ranges::find(colors, levels, &Color::levels);
    return named != colors.end() ? named : nullptr;
}

} // namespace lcdctl::schema
