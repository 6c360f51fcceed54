#pragma once

#include "driver/settings.hpp"
#include "sim/bench.hpp"
#include "support/rig.hpp"

#include <memory>
#include <ostream>
#include <string>
#include <vector>

namespace lcdctl::driver {

/// A display that someone might have on their desk.
struct Desk {
    std::string name;
    Settings settings;
    int i2cKhz = 100;
    bool smbusOnly = false;
    bool pi5 = false;
    bool longLines = false;

    friend std::ostream& operator<<(std::ostream& out, const Desk& desk) { return out << desk.name; }
};

inline Settings wiredTo(const bus::Board& board, Size size = {16, 2}) {
    Settings settings{.panel = {.size = size}};
    bus::Wiring& wiring = settings.wiring;
    wiring.kind = board.kind;
    wiring.outputs = board.outputs;
    wiring.backlightActiveLow = board.backlightActiveLow;
    wiring.address = board.address;
    wiring.lightChips = board.lights;
    settings.panel.controller = rowOf(board.kind).controller.value_or(settings.panel.controller);
    settings.panel.variant = board.variant;
    if (isShiftRegister(board.kind)) {
        wiring.pins.serial = 17U;
        wiring.pins.clock = 27U;
        wiring.pins.latch = board.kind == bus::WiringKind::hc595 ? bus::Pin{22U} : bus::Pin{};
    }
    return settings;
}

inline Settings wiredBy(bus::WiringKind kind, Size size = {16, 2}) {
    return kind == bus::WiringKind::gpio ? Settings{.panel = {.size = size}, .wiring = sim::usualWiring(size)}
                                         : wiredTo(*defaultBoard(kind), size);
}

inline Settings withEightBits(Settings settings) {
    settings.wiring.pins.data = {4U, 5U, 6U, 12U, 23U, 17U, 18U, 22U};
    return settings;
}

inline Settings withReadBack(Settings settings, hd44780::Profile profile = hd44780::Profile::safe) {
    settings.readBack = true;
    settings.timing.profile = profile;
    return settings;
}

inline Settings withController(Settings settings, hd44780::Controller controller) {
    settings.panel.controller = controller;
    settings.panel.fontTable = controller == hd44780::Controller::ws0010 ? 2 : 0;
    return settings;
}

/// Every board, and every option of every kind of wiring.
std::vector<Desk> everyDesk();

std::unique_ptr<test::Rig> rigFor(const Desk& desk);

} // namespace lcdctl::driver
