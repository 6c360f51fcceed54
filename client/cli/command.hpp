#pragma once

#include "base/value.hpp"
#include "cli/verb.hpp"

#include <span>
#include <string>
#include <string_view>

namespace lcdctl::client {

/// A command line, understood.
struct Command {
    /// Null only with `--help` or `--version`.
    const Verb* verb = nullptr;
    /// The words that name the verb, as far as they were given: `screen`, `screen set`.
    std::string topic;
    /// For the daemon.
    Fields fields;
    /// The values of the local parameters.
    Fields settings;

    [[nodiscard]] const Value& setting(std::string_view name) const { return valueNamed(settings, name); }
    [[nodiscard]] bool has(std::string_view name) const { return !setting(name).isNull(); }
};

/// `words` is without the program's name. Throws a usage Failure.
Command parseCommand(std::span<const std::string_view> words);

} // namespace lcdctl::client
