#pragma once

#include "dbus/library.hpp"
#include "loop/loop.hpp"

#include <functional>
#include <memory>
#include <string>

namespace lcdctl::dbus {

/// Finds out, without blocking, whether a bus answers. sdbus-c++ blocks while it connects, so it is only called
/// after a probe has succeeded.
class BusProbe {
public:
    /// Gets what went wrong, or nothing if the bus answered. It must not destroy the probe.
    using ResultHandler = std::function<void(const std::string& error)>;

    /// With `waitForSocket`, it sleeps (on inotify) until the bus's socket is there. Throws std::system_error.
    BusProbe(loop::Loop& loop, BusType bus, bool waitForSocket, ResultHandler onResult);

private:
    ResultHandler onResult_;
    std::unique_ptr<sd_bus, sd_bus* (*)(sd_bus*)> bus_{nullptr, sd_bus_close_unref};
    Slot question_;
};

/// Has the loop serve the connection, which is never flushed: a stalled bus must not hold up the daemon's exit.
void attach(sd_bus* bus, loop::Loop& loop);

} // namespace lcdctl::dbus
