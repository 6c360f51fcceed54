#pragma once

#include "base/value.hpp"
#include "cli/verb.hpp"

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
    /// The values that are for lcdctl itself.
    Fields settings;

    [[nodiscard]] const Value& setting(std::string_view name) const { return valueNamed(settings, name); }
    [[nodiscard]] bool has(std::string_view name) const { return !setting(name).isNull(); }
};

/// It stops at a verb that has no action. Throws args::UsageError.
Command parseCommand(int argc, char** argv, Verbs verbs);

} // namespace lcdctl::client
