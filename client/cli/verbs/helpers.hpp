#pragma once

#include "base/paths.hpp"
#include "cli/verb.hpp"

#include <array>

/// The verbs that need large libraries. Loading those would take longer than all the rest of `lcdctl write`, so each
/// verb has a helper program. lcdctl lists the verb without an action, and the helper gives it one.
namespace lcdctl::client {

inline constexpr args::Parameter configOption{{.name = "config",
                                               .type = schema::Type::path,
                                               .help = "The config file",
                                               .initial = defaultConfigPath,
                                               .placeholder = "FILE"}};

inline constexpr args::Parameter pngArgument{{.name = "file",
                                              .type = schema::Type::path,
                                              .help = "The PNG file to write, or - for standard output",
                                              .placeholder = "FILE"}};

inline constexpr auto menuParameters = std::to_array<args::Parameter>({
    {{.name = "file", .type = schema::Type::path, .help = "The menu, in TOML", .placeholder = "FILE"}},
    {{"check", schema::Type::flag, "Only check the file"}},
});

inline constexpr auto dashboardParameters = std::to_array<args::Parameter>({
    {{.name = "file", .type = schema::Type::path, .help = "The dashboard, in TOML", .placeholder = "FILE"}},
    {{"check", schema::Type::flag, "Only check the file"}},
    {.field = {"once", schema::Type::flag,
               "Run the command of each value once, print its result or its error, and exit"},
     .conflictsWith = "check"},
});

inline constexpr auto doctorParameters = std::to_array<args::Parameter>({
    configOption,
    {{"report", schema::Type::flag, "Print all that a bug report needs"}},
});

constexpr Verb dashboardVerb(Action action = nullptr) {
    return {.name = "dashboard",
            .arguments = "file",
            .summary = "Run a front panel from a file: screens, values, buttons and a menu",
            .action = action,
            .own = dashboardParameters,
            .helper = "lcdctl-dashboard"};
}

constexpr Verb screenshotVerb(Action action = nullptr) {
    return {.name = "screenshot",
            .arguments = "file",
            .summary = "Save a picture of the display",
            .method = "show",
            .action = action,
            .own = {&pngArgument, 1},
            .helper = "lcdctl-screenshot"};
}

constexpr Verb menuVerb(Action action = nullptr) {
    return {.name = "menu",
            .arguments = "file",
            .summary = "Offer a menu from a file, and run its commands",
            .action = action,
            .own = menuParameters,
            .helper = "lcdctl-dashboard"};
}

/// The options of setup name the wirings and the ROMs, which only the helper knows.
constexpr Verb setupVerb(Action action = nullptr, args::Parameters options = {}) {
    return {.name = "setup",
            .summary = "Write a config for a panel and start it",
            .action = action,
            .own = options,
            .helper = "lcdctl-setup"};
}

constexpr Verb doctorVerb(Action action = nullptr) {
    return {.name = "doctor",
            .summary = "Find out why a panel does not work",
            .action = action,
            .own = doctorParameters,
            .helper = "lcdctl-doctor"};
}

} // namespace lcdctl::client
