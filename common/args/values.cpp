#include "args/values.hpp"

#include "base/encoding.hpp"
#include "base/parse_whole.hpp"
#include "base/words.hpp"
#include "schema/color.hpp"
#include "schema/values.hpp"

#include <cstdint>
#include <cstdlib>
#include <optional>
#include <string>

namespace lcdctl::args {

namespace {

using schema::Type;

// Each of these gives a null value for a word that it cannot read.

Value plainest(std::optional<double> number) {
    return number ? schema::plainNumber(*number) : Value{};
}

Value readInteger(std::string_view word) {
    if (sameWord(word.substr(0, 2), "0x")) {
        const auto number = parseWhole<std::uint32_t>(word.substr(2), 16);
        return number ? Value{*number} : Value{};
    }
    constexpr double exactBelow = 9e15;
    const auto number = word.find_first_of(".,eE") == std::string_view::npos ? parseNumber(word) : std::nullopt;
    return number && std::abs(*number) < exactBelow ? plainest(number) : Value{};
}

Value readNumbers(std::string_view word) {
    List numbers;
    for (const auto part : splitAt(" \t\r\n", word)) {
        if (numbers.emplace_back(plainest(parseNumber(part))).isNull()) {
            return {};
        }
    }
    return numbers;
}

Value readKeyword(std::span<const std::string_view> keywords, std::string_view word) {
    const auto index = indexAmong(word, keywords);
    return index ? Value{keywords[*index]} : Value{};
}

Value readOnOff(std::string_view word) {
    return sameWord(word, "on") || sameWord(word, "off") ? Value{sameWord(word, "on")} : Value{};
}

Value readBrightness(std::string_view word) {
    const Value isOn = readOnOff(word);
    return isOn.isNull() ? plainest(parsePercent(word)) : isOn;
}

Value readDuration(std::string_view word) {
    const auto duration = parseDuration(word);
    return duration ? Value{duration->count()} : Value{};
}

} // namespace

Value readValue(const Parameter& parameter, std::string_view word) {
    const auto orExpect = [&](Value value, const std::string& expected) {
        if (value.isNull()) {
            // A placeholder such as `on|off` is no name to call a value by.
            const std::string name = parameter.positional ? parameter.placeholder() : parameter.option();
            const std::string subject = name.find('|') == std::string::npos ? name + " must be " : "expected ";
            throw UsageError{subject + expected + ", not " + inQuotes(word) +
                             (parameter.cure.empty() ? "" : "; " + std::string{parameter.cure})};
        }
        return value;
    };
    switch (parameter.field.type) {
    case Type::flag:
        return true;
    case Type::path:
        return orExpect(word.empty() && parameter.field.zeroMeans.empty() ? Value{} : Value{word}, "a path");
    case Type::keyword:
        return orExpect(readKeyword(parameter.field.keywords, word), alternatives(parameter.field.keywords));
    case Type::color:
        return orExpect(schema::parseColor(word) ? Value{word} : Value{}, schema::colorRule());
    case Type::toggle:
        return orExpect(readOnOff(word), "on or off");
    case Type::integer:
        return orExpect(readInteger(word), "a whole number of up to 15 digits");
    case Type::number:
        return orExpect(plainest(parseNumber(word)), "a number such as 1234 or 42.5");
    case Type::numbers:
        return orExpect(readNumbers(word), "numbers with blanks between them");
    case Type::percent:
    case Type::wholePercent:
        return orExpect(plainest(parsePercent(word)), "a percentage such as 42, 42% or 42.5");
    case Type::brightness:
        return orExpect(readBrightness(word), "on, off or a percentage");
    case Type::duration:
        return orExpect(readDuration(word), "a duration such as 500ms, 5s, 2m or 1h");
    case Type::text:
    case Type::texts:
    case Type::bitmap:
    case Type::name:
    case Type::keywords:
        break;
    }
    return toUtf8(word);
}

} // namespace lcdctl::args
