#pragma once

struct sd_bus_message;

namespace lcdctl::dbus {

/// Throws schema::Error if the arguments are larger or deeper than the service's limits. It reads no further than
/// the limit and builds nothing, so a huge message costs no more than a large one.
void checkLimits(sd_bus_message* message);

} // namespace lcdctl::dbus
