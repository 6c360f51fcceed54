#pragma once

#include <algorithm>
#include <memory>
#include <string_view>
#include <utility>
#include <vector>

namespace lcdctl::scene {

/// Null if there is none.
template <class Part>
const Part* findNamed(const std::vector<std::shared_ptr<const Part>>& parts, std::string_view name) {
    const auto found = std::ranges::find(parts, name, &Part::name);
    return found != parts.end() ? found->get() : nullptr;
}

/// Puts `part` in the place of the one with its name, or else at the end.
template <class Part>
const Part& setNamed(std::vector<std::shared_ptr<const Part>>& parts, std::shared_ptr<const Part> part) {
    const auto place = std::ranges::find(parts, part->name, &Part::name);
    return *(place == parts.end() ? parts.emplace_back(std::move(part)) : *place = std::move(part));
}

} // namespace lcdctl::scene
