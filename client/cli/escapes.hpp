#pragma once

#include <string>
#include <string_view>

namespace lcdctl::client {

/// Reads `\n`, `\t`, `\\`, `\uNNNN` and `\UNNNNNNNN` as printf does; any other backslash stays.
/// Throws args::UsageError.
std::string withEscapesRead(std::string_view text);

} // namespace lcdctl::client
