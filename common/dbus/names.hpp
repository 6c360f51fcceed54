#pragma once

#include <string_view>

/// What both ends of the D-Bus API know. org.lcdctl.Lcd1.xml has the rest.
namespace lcdctl::dbus {

enum class BusType { system, session };

constexpr std::string_view nameOf(BusType bus) {
    return bus == BusType::system ? "system" : "session";
}

constexpr BusType busTypeNamed(std::string_view name) {
    return name == nameOf(BusType::system) ? BusType::system : BusType::session;
}

constexpr const char* serviceName = "org.lcdctl.Lcd1";
constexpr const char* rootPath = "/org/lcdctl/Lcd1";
constexpr const char* managerInterface = "org.lcdctl.Lcd1.Manager";
constexpr std::string_view errorPrefix = "org.lcdctl.Lcd1.Error.";

/// The bus's own name, which is that of its interface too, and its object.
constexpr const char* driverName = "org.freedesktop.DBus";
constexpr const char* driverPath = "/org/freedesktop/DBus";

} // namespace lcdctl::dbus
