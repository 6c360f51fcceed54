#pragma once

#include "base/value.hpp"
#include "scene/scene.hpp"

/// The scene in the words of docs/socket.md. Given to the matching `.set` method, these fields make the same again.
namespace lcdctl::service {

Fields describe(const scene::Screen& screen);

/// Only the fields of the region's kind.
Fields describe(const std::string& screenName, const scene::Region& region);

Fields describe(char32_t character, const text::UserGlyph& glyph, hd44780::Font font);

/// One string a row, one character a cell.
List describeRows(const text::Frame& frame);

} // namespace lcdctl::service
