#include "base/encoding.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>

namespace lcdctl {

namespace {

using namespace std::string_view_literals;

constexpr char32_t replacementCharacter = 0xFFFD;

/// Bytes 80 to 9F. The five that Windows-1252 leaves unassigned stay control characters.
constexpr std::u32string_view windows1252 = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
static_assert(windows1252.size() == 32);

/// Takes one well-formed UTF-8 sequence off the front of `bytes`, or nothing. utf8proc could, but loading it would add
/// a sixth to the instructions that lcdctl takes to start.
std::optional<char32_t> takeUtf8(std::string_view& bytes) {
    const auto lead = static_cast<std::uint8_t>(bytes.front());
    if (lead < 0x80) {
        bytes.remove_prefix(1);
        return lead;
    }
    const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC0 || lead > 0xF7 || bytes.size() < length) {
        return std::nullopt;
    }
    char32_t character = lead & (0x7FU >> length);
    for (const char byte : bytes.substr(1, length - 1)) {
        if ((byte & 0xC0) != 0x80) {
            return std::nullopt;
        }
        character = (character << 6) | (byte & 0x3F);
    }
    const char32_t least = length == 2 ? 0x80 : length == 3 ? 0x800 : 0x10000;
    if (character < least || !isScalar(character)) {
        return std::nullopt;
    }
    bytes.remove_prefix(length);
    return character;
}

char32_t takeCharacter(std::string_view& bytes) {
    if (const auto character = takeUtf8(bytes)) {
        return *character;
    }
    const auto byte = static_cast<std::uint8_t>(bytes.front());
    bytes.remove_prefix(1);
    return byte < 0xA0 ? windows1252[byte - 0x80] : byte;
}

/// UTF-16 or UTF-32.
struct WideEncoding {
    std::size_t unitBytes;
    bool bigEndian;

    [[nodiscard]] char32_t unit(std::string_view bytes) const {
        if (bytes.size() < unitBytes) {
            return replacementCharacter;
        }
        char32_t value = 0;
        for (std::size_t i = 0; i < unitBytes; ++i) {
            value = (value << 8) | static_cast<std::uint8_t>(bytes[bigEndian ? i : unitBytes - 1 - i]);
        }
        return value;
    }

    [[nodiscard]] std::string decode(std::string_view bytes) const {
        std::string text;
        for (std::size_t at = 0; at < bytes.size(); at += unitBytes) {
            char32_t character = unit(bytes.substr(at));
            if (unitBytes == 2 && (character & 0xFC00) == 0xD800) {
                if (const char32_t low = unit(bytes.substr(at + 2)); (low & 0xFC00) == 0xDC00) {
                    character = 0x10000 + ((character & 0x3FF) << 10) + (low & 0x3FF);
                    at += 2;
                }
            }
            appendUtf8(text, character);
        }
        return text;
    }

    /// Without a byte-order mark, wide text gives itself away: most of its units are Latin-1 beside zero bytes.
    [[nodiscard]] bool reads(std::string_view bytes) const {
        if (unit(bytes) == 0xFEFF) {
            return true;
        }
        std::size_t latin = 0;
        for (std::size_t at = 0; at < bytes.size(); at += unitBytes) {
            const char32_t character = unit(bytes.substr(at));
            latin += character > 0 && character < 0x100 ? 1 : 0;
        }
        return bytes.size() % unitBytes == 0 && latin > 1 && 2 * latin * unitBytes > bytes.size();
    }
};

constexpr bool isControl(char32_t character) {
    const bool separatesLines = character == 0x2028 || character == 0x2029;
    const bool reordersText =
        (character >= 0x202A && character <= 0x202E) || (character >= 0x2066 && character <= 0x2069);
    return character < 0x20 || (character >= 0x7F && character < 0xA0) || separatesLines || reordersText;
}

} // namespace

bool isUtf8(std::string_view bytes) {
    while (!bytes.empty()) {
        if (!takeUtf8(bytes)) {
            return false;
        }
    }
    return true;
}

std::string toUtf8(std::string_view bytes) {
    std::string text;
    text.reserve(bytes.size());
    while (!bytes.empty()) {
        appendUtf8(text, takeCharacter(bytes));
    }
    return text;
}

std::string decodeFile(std::string_view bytes) {
    constexpr auto byteOrderMark = "\uFEFF"sv;
    const auto encodings = {WideEncoding{4, false}, {4, true}, {2, false}, {2, true}};
    const auto* wide = std::ranges::find_if(encodings, [&](const auto& encoding) { return encoding.reads(bytes); });
    std::string text = wide != encodings.end() ? wide->decode(bytes) : toUtf8(bytes);
    if (text.starts_with(byteOrderMark)) {
        text.erase(0, byteOrderMark.size());
    }
    if (text.find('\n') == std::string::npos) {
        std::ranges::replace(text, '\r', '\n');
    }
    return text;
}

std::u32string toCodePoints(std::string_view bytes) {
    std::u32string characters;
    characters.reserve(bytes.size());
    while (!bytes.empty()) {
        characters += takeCharacter(bytes);
    }
    return characters;
}

void appendUtf8(std::string& text, char32_t character) {
    if (character < 0x80) {
        text += static_cast<char>(character);
        return;
    }
    if (!isScalar(character)) {
        character = replacementCharacter;
    }
    const int following = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    text += static_cast<char>((0xFF80U >> following) | (character >> (6 * following)));
    for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
        text += static_cast<char>(0x80U | ((character >> shift) & 0x3FU));
    }
}

std::string fromCodePoints(std::u32string_view characters) {
    std::string text;
    for (const char32_t character : characters) {
        appendUtf8(text, character);
    }
    return text;
}

std::string cutTo(std::string_view text, std::size_t count) {
    return fromCodePoints(toCodePoints(text).substr(0, count));
}

std::string inHex(std::uint32_t number, int digits) {
    std::string text;
    for (int shift = 4 * (digits - 1); shift >= 0; shift -= 4) {
        text += "0123456789abcdef"[(number >> shift) & 0xF];
    }
    return text;
}

std::string printable(std::string_view text) {
    std::string safe;
    while (!text.empty()) {
        const char32_t character = takeCharacter(text);
        const auto number = static_cast<std::uint32_t>(character);
        if (!isControl(character)) {
            appendUtf8(safe, character);
        } else if (character == '\n') {
            safe += "\\n";
        } else {
            safe += number < 0x100 ? "\\x" + inHex(number, 2) : "\\u" + inHex(number, 4);
        }
    }
    return safe;
}

std::string inQuotes(std::string_view text) {
    constexpr int longest = 80;
    std::string_view rest = text;
    for (int taken = 0; taken < longest && !rest.empty(); ++taken) {
        takeCharacter(rest);
    }
    text.remove_suffix(rest.size());
    return '\'' + printable(text) + (rest.empty() ? "'" : "...'");
}

} // namespace lcdctl
