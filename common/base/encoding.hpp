#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace lcdctl {

/// Whether UTF-8 can hold it.
constexpr bool isScalar(char32_t character) {
    return character <= 0x10FFFF && (character < 0xD800 || character > 0xDFFF);
}

bool isUtf8(std::string_view bytes);

/// Valid UTF-8 stays as it is; every other byte is read as Windows-1252.
std::string toUtf8(std::string_view bytes);

/// `toUtf8` for a whole file or stream: also drops a byte-order mark, and reads UTF-16 and UTF-32. Where there is no
/// LF, each CR becomes one.
std::string decodeFile(std::string_view bytes);

/// Reads as `toUtf8` does.
std::u32string toCodePoints(std::string_view bytes);

void appendUtf8(std::string& text, char32_t character);
std::string fromCodePoints(std::u32string_view characters);

/// The first `count` code points.
std::string cutTo(std::string_view text, std::size_t count);

/// The last `digits` hexadecimal digits, for an escape such as `\x1b`.
std::string inHex(std::uint32_t number, int digits);

/// `text` made safe for one line of a log or terminal: control characters are spelt out, as `\n` or `\x1b`.
std::string printable(std::string_view text);

/// `printable`, in single quotes, and cut short if it is long: for naming a bad value in a message.
std::string inQuotes(std::string_view text);

} // namespace lcdctl
