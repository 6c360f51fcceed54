#include "dbus/library.hpp"

#include "base/paths.hpp"

#include <unistd.h>

#include <cstdlib>

namespace lcdctl::dbus {

namespace {

std::string variableOr(const char* name, const std::string& otherwise) {
    const char* value = std::getenv(name);
    return value != nullptr && *value != '\0' ? value : otherwise;
}

/// sdbus::Message shows its sd-bus message to derived classes only.
struct OpenMessage : sdbus::Message {
    static sd_bus_message* inside(const sdbus::Message& message) {
        return static_cast<sd_bus_message*>(message.*&OpenMessage::msg_);
    }
};

} // namespace

std::string addressOf(BusType bus) {
    if (bus == BusType::system) {
        return variableOr("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=/run/dbus/system_bus_socket");
    }
    return variableOr("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + runtimeFolder() + "/bus");
}

std::unique_ptr<sdbus::IConnection> connectTo(BusType bus) {
    // Despite its name, this joins any bus. Who may call is left to the bus's policy.
    return sdbus::createSessionBusConnectionWithAddress(addressOf(bus));
}

sd_bus* handleOf(sdbus::IConnection& connection) {
    const auto object = sdbus::createObject(connection, sdbus::ObjectPath{rootPath});
    const auto neverSent = object->createSignal(InterfaceName{managerInterface}, SignalName{"Event"});
    return sd_bus_message_get_bus(OpenMessage::inside(neverSent));
}

std::string errorOf(sd_bus_message* reply) {
    const sd_bus_error* error = sd_bus_message_get_error(reply);
    if (error == nullptr) {
        return {};
    }
    return error->message != nullptr && *error->message != '\0' ? error->message : error->name;
}

bool isFromDriver(sd_bus_message* message) {
    const char* sender = sd_bus_message_get_sender(message);
    return sender != nullptr && std::string_view{sender} == driverName;
}

} // namespace lcdctl::dbus
