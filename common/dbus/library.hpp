#pragma once

#include "base/system_error.hpp"
#include "dbus/names.hpp"

#include <sdbus-c++/sdbus-c++.h>
#include <systemd/sd-bus.h>

#include <memory>
#include <string>

/// One interface for sdbus-c++ 1.2 and 2.x.
namespace lcdctl::dbus {

#if LCDCTL_SDBUS_MAJOR >= 2
using ErrorName = sdbus::Error::Name;
using InterfaceName = sdbus::InterfaceName;
using PropertyName = sdbus::PropertyName;
using ServiceName = sdbus::ServiceName;
using SignalName = sdbus::SignalName;
#else
using ErrorName = std::string;
using InterfaceName = std::string;
using PropertyName = std::string;
using ServiceName = std::string;
using SignalName = std::string;
#endif

/// From the environment, or else the usual one.
std::string addressOf(BusType bus);

/// Waits for the bus to answer. Throws sdbus::Error.
std::unique_ptr<sdbus::IConnection> connectTo(BusType bus);

/// The sd-bus connection underneath. sdbus-c++ 1.2 cannot join an sd-event loop, filter messages, or ask for a name
/// or a match without blocking, so those are done there.
sd_bus* handleOf(sdbus::IConnection& connection);

/// The message of an error reply; empty for any other reply.
std::string errorOf(sd_bus_message* reply);

/// Whether the bus itself sent this. A match rule is no proof: signals sent straight to us bypass it.
bool isFromDriver(sd_bus_message* message);

struct SlotRelease {
    void operator()(sd_bus_slot* slot) const { sd_bus_slot_unref(slot); }
};

/// A filter, a match or a pending call, which ends with this object.
using Slot = std::unique_ptr<sd_bus_slot, SlotRelease>;

} // namespace lcdctl::dbus
