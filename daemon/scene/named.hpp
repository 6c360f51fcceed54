#pragma once

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

namespace lcdctl::scene {

/// Puts `part` in the place of the one with its name, or else at the end.
template <class Part>
const Part& setNamed(std::vector<std::shared_ptr<const Part>>& parts, std::shared_ptr<const Part> part) {
    const auto place = std::ranges::find(parts, part->name, &Part::name);
    return *(place == parts.end() ? parts.emplace_back(std::move(part)) : *place = std::move(part));
}

} // namespace lcdctl::scene
