#pragma once

#include <charconv>
#include <memory>
#include <optional>
#include <string_view>

namespace lcdctl {

/// The number that all of `text` spells, as std::from_chars reads it. An integer may be given a `base`.
template <class Number, class... Base>
std::optional<Number> parseWhole(std::string_view text, Base... base) {
    Number number{};
    const char* const end = std::to_address(text.end());
    const auto [stop, error] = std::from_chars(std::to_address(text.begin()), end, number, base...);
    return error == std::errc{} && stop == end ? std::optional{number} : std::nullopt;
}

} // namespace lcdctl
