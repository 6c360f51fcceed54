#pragma once

#include "schema/field.hpp"

#include <span>
#include <stdexcept>
#include <string>

/// The command lines of all our programs.
namespace lcdctl::args {

/// Wrong usage. The message is one line that names the cause.
struct UsageError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// A field on a command line: an option, or an argument that is known by its position.
struct Parameter {
    schema::Field field;
    bool positional = false;
    /// An argument of several words, joined as `echo` does.
    bool joinsWords = false;
    /// An option whose value may be left out, and is then "".
    bool valueOptional = false;
    /// The name of an option that may not be given with this one.
    std::string_view conflictsWith = {};
    /// Advice for when it is missing or wrong.
    std::string_view cure = {};

    /// Such as `--zero-fill`; empty for an argument.
    [[nodiscard]] std::string option() const;
    /// What stands for its value; empty for a flag.
    [[nodiscard]] std::string placeholder() const;
    /// The field's help, with its range and its default.
    [[nodiscard]] std::string help() const;
    /// Each of its words is an element of a list.
    [[nodiscard]] bool makesList() const;
    [[nodiscard]] bool repeats() const { return joinsWords || makesList(); }
};

using Parameters = std::span<const Parameter>;

/// On a command line, a brightness may be this word. The verb must turn it into on or off.
inline constexpr std::string_view toggleWord = "toggle";

inline constexpr Parameter helpOption{{"help", schema::Type::flag, "Print help"}};
inline constexpr Parameter versionOption{{"version", schema::Type::flag, "Print the version"}};

/// The arguments, each after a blank: ` ROW COL [TEXT...]`.
std::string synopsis(Parameters parameters);

/// One entry of `--help`, with `meaning` wrapped in a column of its own.
std::string helpEntry(const std::string& term, std::string_view meaning);
std::string helpEntry(const Parameter& parameter);

/// For a program without verbs: prints either if `given` asks for it, and says whether it did.
bool printHelpOrVersion(const Datum& given, const std::string& program, std::string_view purpose,
                        Parameters parameters);

} // namespace lcdctl::args
