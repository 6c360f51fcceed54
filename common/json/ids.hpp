#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lcdctl::json {

/// How the replies to one line are to be wrapped.
struct Envelope {
    bool isBatch = false;
    /// One for each request, as JSON; empty where it wants no reply.
    std::vector<std::optional<std::string>> ids;
};

/// Finds the ids in a line that need not be JSON, or whole, by following its brackets and quotes. A number is given
/// as it was written. An id that is no string or number is not found.
Envelope findIds(std::string_view line);

} // namespace lcdctl::json
