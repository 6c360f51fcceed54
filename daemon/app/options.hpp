#pragma once

#include "base/size.hpp"
#include "dbus/names.hpp"
#include "log/log.hpp"

#include <optional>
#include <string>
#include <variant>

namespace lcdctl::app {

/// The command line, with its defaults filled in.
struct Options {
    std::string configPath;
    std::optional<Size> simulate;
    std::string socketPath;
    std::string statePath;
    /// Empty is off.
    std::optional<dbus::BusType> dbus;
    log::Level logLevel = log::Level::info;
    bool checkConfig = false;
};

/// The options, or an exit code if help, the version or a usage error has been printed.
std::variant<Options, int> parseOptions(int argc, char** argv);

} // namespace lcdctl::app
