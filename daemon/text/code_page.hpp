#pragma once

#include <string>

namespace lcdctl::text {

/// The character of each of the 256 bytes in an encoding that iconv knows by this name; U+FFFD where it has none.
/// Empty if this system's iconv lacks the encoding.
std::u32string codePage(const std::string& name);

} // namespace lcdctl::text
