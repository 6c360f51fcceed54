#include "args/parameter.hpp"

#include "base/words.hpp"
#include "schema/color.hpp"
#include "schema/methods.hpp"

#include <algorithm>
#include <cctype>
#include <cstdio>

namespace lcdctl::args {

namespace {

using schema::Type;

std::string placeholderOfType(const schema::Field& field) {
    switch (field.type) {
    case Type::flag:
        return "";
    case Type::toggle:
        return "on|off";
    case Type::integer:
        return "N";
    case Type::number:
        return "NUMBER";
    case Type::numbers:
        return "'NUMBER ...'";
    case Type::percent:
    case Type::wholePercent:
        return "PERCENT";
    case Type::brightness:
        return "on|off|toggle|PERCENT";
    case Type::duration:
        return "DURATION";
    case Type::color:
        return "COLOR";
    case Type::keyword:
    case Type::keywords:
        return joinedBy("|", field.keywords);
    case Type::name:
        return "NAME";
    case Type::path:
        return "PATH";
    case Type::text:
    case Type::texts:
    case Type::bitmap:
        break;
    }
    return "TEXT";
}

/// As it would be typed; empty if there is none.
std::string spelledDefault(const schema::Field& field) {
    if (const auto* word = std::get_if<std::string_view>(&field.initial)) {
        return std::string{*word};
    }
    if (const auto* isOn = std::get_if<bool>(&field.initial)) {
        return *isOn ? "on" : "off";
    }
    const auto* number = std::get_if<std::int64_t>(&field.initial);
    if (number == nullptr) {
        return "";
    }
    return field.type == Type::duration ? formatDuration(Milliseconds{*number}) : std::to_string(*number);
}

} // namespace

std::string Parameter::option() const {
    if (positional) {
        return {};
    }
    std::string name = "--" + std::string{field.option.empty() ? schema::configKey(field.name) : field.option};
    std::ranges::replace(name, '_', '-');
    return name;
}

std::string Parameter::placeholder() const {
    if (!field.placeholder.empty()) {
        return std::string{field.placeholder};
    }
    if (!positional || field.type != Type::integer) {
        return placeholderOfType(field);
    }
    std::string name{field.name};
    std::ranges::transform(name, name.begin(), [](char letter) { return static_cast<char>(std::toupper(letter)); });
    return name;
}

std::string Parameter::help() const {
    std::string text{field.help};
    if (field.type == Type::integer && field.range) {
        text += ". Range: " + std::to_string(field.range->least) + " to " + std::to_string(field.range->most);
    }
    if (field.type == Type::color) {
        text += ": " + schema::colorRule();
    }
    if (field.type == Type::text && !field.keywords.empty()) {
        text += ": " + alternatives(field.keywords);
    }
    if (makesList() && !positional) {
        text += ". Repeat the option to give several";
    }
    if (!field.zeroMeans.empty()) {
        text += ". Default: " + std::string{field.zeroMeans};
    } else if (const std::string initial = spelledDefault(field); !initial.empty()) {
        text += ". Default: " + initial;
    }
    if (field.isKindSpecific) {
        text += ". Only with --kind " + alternatives(schema::kindsWith(field));
    }
    return text;
}

bool Parameter::makesList() const {
    return field.type == Type::texts || field.type == Type::bitmap || field.type == Type::keywords;
}

std::string synopsis(Parameters parameters) {
    std::string text;
    for (const Parameter& parameter : parameters) {
        if (parameter.positional) {
            const std::string name = parameter.placeholder() + (parameter.repeats() ? "..." : "");
            text += ' ' + (parameter.field.required ? name : '[' + name + ']');
        }
    }
    return text;
}

std::string helpEntry(const std::string& term, std::string_view meaning) {
    constexpr std::size_t meaningColumn = 30;
    constexpr std::size_t lineWidth = 100;
    std::string entry = "  " + term;
    if (entry.size() + 2 > meaningColumn) {
        entry += '\n' + std::string(meaningColumn, ' ');
    } else {
        entry.resize(meaningColumn, ' ');
    }
    std::string line;
    for (const std::string_view word : splitAt(" ", meaning)) {
        if (!line.empty() && meaningColumn + line.size() + 1 + word.size() > lineWidth) {
            entry += line + '\n' + std::string(meaningColumn, ' ');
            line.clear();
        }
        line.append(line.empty() ? "" : " ").append(word);
    }
    return entry + line + '\n';
}

std::string helpEntry(const Parameter& parameter) {
    const std::string value = parameter.valueOptional ? '[' + parameter.placeholder() + ']' : parameter.placeholder();
    const char* gap = parameter.positional || value.empty() ? "" : " ";
    return helpEntry(parameter.option() + gap + value, parameter.help());
}

bool printHelpOrVersion(const Datum& given, const std::string& program, std::string_view purpose,
                        Parameters parameters) {
    std::string text;
    if (!given["version"].isNull()) {
        text = program + " " LCDCTL_VERSION "\n";
    } else if (!given["help"].isNull()) {
        text = "Usage: " + program + " [OPTION...]\n\n" + std::string{purpose} + ". See " + program + "(8).\n\n";
        for (const Parameter& parameter : parameters) {
            text += helpEntry(parameter);
        }
    }
    std::fputs(text.c_str(), stdout);
    return !text.empty();
}

} // namespace lcdctl::args
