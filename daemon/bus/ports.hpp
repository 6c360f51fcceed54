#pragma once

#include "bus/hardware.hpp"
#include "bus/transport.hpp"
#include "bus/wiring.hpp"
#include "hd44780/resync.hpp"
#include "hd44780/timing.hpp"

#include <memory>

/// The way to a panel, for each kind of wiring.
namespace lcdctl::bus {

struct PortSetup {
    const Wiring& wiring;
    const hd44780::Timing& timing;
    bool readBack;
    Lamps lamps;
    Hardware& hardware;
};

/// That of `setup.wiring.kind`. It drives no line unless all of the wiring's lines are free.
std::unique_ptr<Transport> openTransport(const PortSetup& setup);

std::unique_ptr<Transport> openModuleTransport(const PortSetup& setup);
std::unique_ptr<Port> openParallelPort(const PortSetup& setup);
std::unique_ptr<Port> openShiftRegisterPort(const PortSetup& setup);
std::unique_ptr<Port> openExpanderPort(const PortSetup& setup);

} // namespace lcdctl::bus
