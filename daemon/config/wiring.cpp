#include "base/words.hpp"
#include "config/header.hpp"
#include "config/parts.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

namespace lcdctl::config {

namespace {

using bus::WiringKind;

constexpr std::array<std::string_view, 8> dataKeys{"d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7"};
constexpr std::array<std::string_view, 3> colorKeys{"red", "green", "blue"};
constexpr std::string_view gpioExample = "{ rs = 25, e = 24, d4 = 23, d5 = 17, d6 = 27, d7 = 22 }";

/// The signals of the panel's own connector, whether they are on GPIO lines or on the outputs of a chip.
std::vector<std::string_view> connectorKeys() {
    std::vector<std::string_view> keys{"rs", "rw", "e", "e2", "backlight"};
    keys.insert(keys.end(), dataKeys.begin(), dataKeys.end());
    return keys;
}

void requireAllOf(const Entry& table, Words keys, std::string_view reason = {}) {
    std::string missing;
    for (const auto key : keys) {
        if (!table[key]) {
            missing += fmt::format("{}{}", missing.empty() ? "" : ", ", key);
        }
    }
    if (!missing.empty()) {
        table.fault(fmt::format("missing {}{}", missing, reason));
    }
}

void requireAllOrNone(const Entry& table, Words keys, std::string_view reason) {
    if (std::ranges::any_of(keys, [&](auto key) { return static_cast<bool>(table[key]); })) {
        requireAllOf(table, keys, reason);
    }
}

/// `size` is empty if the file has no good one.
void checkConnector(const Entry& table, Size size) {
    requireAllOf(table, std::array<std::string_view, 6>{"rs", "e", "d4", "d5", "d6", "d7"});
    requireAllOrNone(table, Words{dataKeys}.first(4), "; an 8-bit bus has all of d0 to d3, and a 4-bit bus none");
    if (hd44780::controllerCount(size) > 1) {
        requireAllOf(table, std::array<std::string_view, 1>{"e2"}, "; a panel of over 80 cells has two controllers");
    } else if (size != Size{}) {
        table["e2"].refuse("only a panel of over 80 cells, such as 40x4, has a second E line");
    }
}

/// Fills a `bus::Pins` or a `bus::Outputs`.
template <class Signals, class Read>
void readConnector(const Entry& table, Signals& signals, const Read& read) {
    signals.rs = read(table["rs"]);
    signals.rw = read(table["rw"]);
    signals.e = read(table["e"]);
    signals.e2 = read(table["e2"]);
    for (std::size_t bit = 0; bit < dataKeys.size(); ++bit) {
        signals.data[bit] = read(table[dataKeys[bit]]);
    }
    signals.backlight = read(table["backlight"]);
}

/// Until the daemon has the lines, the panel's own pull-up keeps R/W at "read". It then talks whenever E is high.
void warnOfReadsAtBoot(const Entry& table, const bus::Pins& pins) {
    for (const auto& [key, enable] : {std::pair{"e", pins.e}, {"e2", pins.e2}}) {
        if (pins.rw && enable && !restsLow(*enable)) {
            table["rw"].warn(fmt::format("{} is on a line that may be high while the board boots, and a 5 V panel then "
                                         "drives 5 V into the data lines; put 1 kΩ from R/W to ground, or ground R/W "
                                         "and leave out rw",
                                         key));
            return;
        }
    }
}

void readGpioPins(const Entry& table, Size size, Claims& claims, bus::Wiring& wiring) {
    if (const auto pins = table.require("pins", gpioExample); pins.expectKeys(connectorKeys())) {
        checkConnector(pins, size);
        readConnector(pins, wiring.pins, [&](const Entry& pin) { return claims.claimLine(pin, table); });
        warnOfReadsAtBoot(pins, wiring.pins);
    }
}

void readShiftPins(const Entry& table, Claims& claims, bus::Wiring& wiring) {
    const bool latched = wiring.kind == WiringKind::hc595;
    std::vector<std::string_view> keys{"backlight", "data", "clock", "latch"};
    keys.resize(latched ? 4 : 3);
    const auto pins =
        table.require("pins", latched ? "{ data = 17, clock = 27, latch = 22 }" : "{ data = 17, clock = 27 }");
    if (pins.expectKeys(keys)) {
        requireAllOf(pins, Words{keys}.subspan(1));
        wiring.pins.serial = claims.claimLine(pins["data"], table);
        wiring.pins.clock = claims.claimLine(pins["clock"], table);
        wiring.pins.latch = claims.claimLine(pins["latch"], table);
        wiring.pins.backlight = claims.claimLine(pins["backlight"], table);
    }
}

std::optional<int> readOutputBit(const Entry& entry, WiringKind kind) {
    if (kind != WiringKind::mcp23017 || entry.asInteger()) {
        return entry.integer(0, bus::outputCount(kind) - 1);
    }
    const auto bit = mcp23017Bit(entry.spelling());
    return bit ? bit : entry.expected(R"("A0" to "A7" or "B0" to "B7")");
}

void checkTwoWireOutputs(const Entry& table, const bus::Outputs& outputs) {
    for (const auto* key : {"rw", "e2"}) {
        table[key].refuse("two wires cannot drive this signal");
    }
    const int highest = std::max(
        {outputs.rs, std::ranges::max(outputs.data), outputs.backlight, outputs.red, outputs.green, outputs.blue});
    if (outputs.e != bus::unwired && outputs.e < highest) {
        table["e"].fault("on two wires, e is the stage that gates the data line, and must be the highest in use");
    }
}

void readOutputs(const Entry& table, Size size, bus::Wiring& wiring) {
    auto keys = connectorKeys();
    keys.insert(keys.end(), colorKeys.begin(), colorKeys.end());
    if (!table.expectKeys(keys)) {
        return;
    }
    checkConnector(table, size);
    requireAllOrNone(table, colorKeys, "; a coloured light has all three");
    if (table["red"]) {
        table["backlight"].refuse("a light has either backlight or red, green and blue");
    }

    Claims bits;
    const auto read = [&](const Entry& entry) {
        const auto bit = readOutputBit(entry, wiring.kind);
        if (bit) {
            bits.claim(entry, fmt::format("output {}", *bit));
        }
        return bit.value_or(bus::unwired);
    };
    readConnector(table, wiring.outputs, read);
    wiring.outputs.red = read(table["red"]);
    wiring.outputs.green = read(table["green"]);
    wiring.outputs.blue = read(table["blue"]);
    if (wiring.kind == WiringKind::twoWire) {
        checkTwoWireOutputs(table, wiring.outputs);
    }
}

bus::Board readBoardName(const Entry& entry, WiringKind kind) {
    std::vector<const bus::Board*> boards;
    std::vector<std::string_view> names;
    for (const auto& board : bus::boards()) {
        if (board.kind == kind) {
            boards.push_back(&board);
            names.push_back(board.name);
        }
    }
    return *boards[entry.keyword(names).value_or(0)];
}

void readBoard(const Entry& table, Size size, driver::Settings& settings) {
    bus::Wiring& wiring = settings.wiring;
    const auto board = readBoardName(table["board"], wiring.kind);
    wiring.address = board.address;
    wiring.lightChips = board.lights;
    settings.panel.variant = board.variant;
    if (bus::isModule(wiring.kind)) {
        table["outputs"].refuse("a module with a port of its own has none");
        return;
    }
    if (table["outputs"]) {
        table["board"].refuse("give either board or outputs, not both");
        readOutputs(table["outputs"], size, wiring);
        return;
    }
    wiring.outputs = board.outputs;
    wiring.backlightActiveLow = board.backlightActiveLow;
    if (hd44780::controllerCount(size) > 1) {
        table["size"].fault(fmt::format("a panel of over 80 cells needs a second E line, which the board '{}' lacks; "
                                        "give outputs with e2",
                                        board.name));
    }
}

void refuseKeys(const Entry& table, WiringKind kind, std::initializer_list<std::string_view> keys) {
    for (const auto key : keys) {
        table[key].refuse(fmt::format(R"(has no meaning with wiring = "{}")", rowOf(kind).name));
    }
}

} // namespace

std::optional<int> mcp23017Bit(std::string_view name) {
    for (int bit = 0; bit < bus::outputCount(WiringKind::mcp23017); ++bit) {
        if (sameWord(name, fmt::format("{}{}", bit < 8 ? 'A' : 'B', bit % 8))) {
            return bit;
        }
    }
    return std::nullopt;
}

bool readWiring(const Entry& table, Claims& claims, Display& display) {
    const auto kind = table.require("wiring", R"("gpio")").choice<WiringKind>(bus::wiringNames);
    if (!kind) {
        return false;
    }
    auto& wiring = display.driver.wiring;
    wiring.kind = *kind;
    std::ignore = table["chip"].text(); // Checked once here; each line takes its spelling.
    display.service.wiring = bus::wiringNames[static_cast<int>(*kind)];

    if (bus::defaultBoard(*kind) != nullptr) {
        readBoard(table, display.service.size, display.driver);
    } else {
        refuseKeys(table, *kind, {"board", "outputs"});
    }
    if (bus::isI2c(*kind)) {
        readI2c(table, claims, wiring);
        return true;
    }
    refuseKeys(table, *kind, {"i2c", "address", "i2c_khz", "i2c_single_byte"});
    if (*kind == WiringKind::gpio) {
        readGpioPins(table, display.service.size, claims, wiring);
    } else if (bus::isShiftRegister(*kind)) {
        readShiftPins(table, claims, wiring);
    } else {
        refuseKeys(table, *kind, {"pins"});
    }
    return true;
}

} // namespace lcdctl::config
