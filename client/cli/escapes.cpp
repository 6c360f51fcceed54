#include "cli/escapes.hpp"

#include "args/parameter.hpp"
#include "base/encoding.hpp"
#include "base/words.hpp"

namespace lcdctl::client {

namespace {

/// Takes a `\u` or `\U` and its digits off the front of `text`.
char32_t takeCodePoint(std::string_view& text) {
    const std::string_view most = text.substr(2, text[1] == 'u' ? 4 : 8);
    const std::string_view digits = most.substr(0, most.find_first_not_of("0123456789abcdefABCDEF"));
    const auto character = parseCodePoint(digits);
    if (!character) {
        throw args::UsageError{inQuotes(text.substr(0, 2 + most.size())) +
                               " is no character; write one such as \\u00b0"};
    }
    text.remove_prefix(2 + digits.size());
    return *character;
}

} // namespace

std::string withEscapesRead(std::string_view text) {
    constexpr std::string_view letters = "nt\\";
    constexpr std::string_view meanings = "\n\t\\";
    std::string read;
    while (!text.empty()) {
        const char letter = text.size() > 1 && text.front() == '\\' ? text[1] : '\0';
        if (letter == 'u' || letter == 'U') {
            appendUtf8(read, takeCodePoint(text));
        } else if (const auto index = letters.find(letter); index != std::string_view::npos) {
            read += meanings[index];
            text.remove_prefix(2);
        } else {
            read += text.front();
            text.remove_prefix(1);
        }
    }
    return read;
}

} // namespace lcdctl::client
