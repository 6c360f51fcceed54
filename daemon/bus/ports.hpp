#pragma once

#include "bus/hardware.hpp"
#include "bus/port.hpp"
#include "bus/wiring.hpp"
#include "hd44780/resync.hpp"
#include "hd44780/timing.hpp"

#include <memory>

/// One `Port` for each kind of wiring.
namespace lcdctl::bus {

struct PortSetup {
    const Wiring& wiring;
    const hd44780::Timing& timing;
    bool readBack;
    Lamps lamps;
    Hardware& hardware;
};

/// The port of `setup.wiring.kind`. It drives no line unless all of the wiring's lines are free.
std::unique_ptr<Port> openPort(const PortSetup& setup);

hd44780::BusWidth widthOf(const Wiring& wiring);

std::unique_ptr<Port> openParallelPort(const PortSetup& setup);
std::unique_ptr<Port> openShiftRegisterPort(const PortSetup& setup);
std::unique_ptr<Port> openExpanderPort(const PortSetup& setup);

} // namespace lcdctl::bus
