#pragma once

#include "text/frame.hpp"
#include "text/rom.hpp"

#include <string_view>
#include <vector>

namespace lcdctl::text {

/// Splits text into lines of cells, one cell for each character as a reader counts them. There is always a line.
/// A final newline is dropped, CRLF is a newline and a tab is a space; terminal escape sequences and other control
/// characters are dropped. The ROM matters only to voiced kana, which take two cells where it has their marks.
std::vector<Line> toLines(std::string_view text, const Rom& rom);

/// The same for text that `withoutControls` has given.
std::vector<Line> toLines(std::u32string_view plain, const Rom& rom);

} // namespace lcdctl::text
