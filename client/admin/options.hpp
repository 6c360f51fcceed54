#pragma once

#include <string>

namespace lcdctl::admin {

/// What both verbs take. An option that was not given is empty.
struct Options {
    std::string config;
    std::string display;
    std::string socket;
    std::string dbus;
    bool json = false;
};

} // namespace lcdctl::admin
