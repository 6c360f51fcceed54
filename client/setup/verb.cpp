#include "bus/wirings/kind.hpp"
#include "cli/context.hpp"
#include "cli/verbs/helpers.hpp"
#include "schema/keywords.hpp"
#include "setup/setup.hpp"
#include "text/encoding/rom.hpp"

namespace lcdctl::setup {

namespace {

using args::Parameter;
using schema::Type;

/// Text for a key of the config, whose own checks then apply. `usual` is for completion.
Parameter keyOption(std::string_view name, std::string_view placeholder, std::string_view help,
                    std::span<const std::string_view> usual = {}) {
    return {{.name = name, .type = Type::text, .help = help, .keywords = usual, .placeholder = placeholder}};
}

args::Parameters setupOptions() {
    static constexpr auto usualSizes = schema::words("8x2", "16x1", "16x2", "16x4", "20x2", "20x4", "40x2", "40x4");
    static constexpr auto controllers = schema::words("hd44780", "ws0010", "ks0073");
    static const std::array options{
        keyOption("wiring", "WIRING", "How the panel is connected", bus::wiringNames()),
        keyOption("size", "COLSxROWS", "The panel's columns and rows; the usual ones are", usualSizes),
        keyOption("pins", "PINS",
                  "The GPIO for each of the panel's pins, by BCM number, such as rs=25,e=24,d4=23,d5=17,d6=27,d7=22"),
        keyOption("chip", "CHIP", "The GPIO chip's label or path; by default the chip of the Pi's pin header"),
        keyOption("i2c", "BUS", "The I2C bus; by default /dev/i2c-1"),
        keyOption("address", "HEX",
                  "The panel's I2C address, such as 0x3f; the 0x is optional. By default, setup looks for the panel on "
                  "the bus"),
        Parameter{{.name = "device",
                   .type = Type::path,
                   .help = "A serial panel's port, such as /dev/ttyS1",
                   .placeholder = "PORT"}},
        keyOption("baud", "RATE", "The serial port's speed; by default the usual speed for that panel"),
        keyOption("board", "NAME",
                  "Which backpack or product you have, such as grove-rgb; lcdctld.toml(5) lists the names"),
        keyOption("controller", "CHIP", "The panel's controller chip", controllers),
        keyOption("rom", "ROM", "The panel's built-in character set", text::romNames()),
        Parameter{{.name = "from",
                   .type = Type::path,
                   .help = "Convert this LCDd.conf, the config of LCDproc's daemon",
                   .placeholder = "FILE"}},
        client::configOption,
        Parameter{{"no-start", Type::flag, "Write the config, but do not restart the service"}},
        Parameter{{"keep-config", Type::flag,
                   "Leave the config as it is. Offer to install the systemd drop-ins and the udev rule that the config "
                   "needs, and restart the service"}},
    };
    return options;
}

void carryOutSetup(client::VerbContext& context) {
    const client::Command& command = context.command();
    const machine::Options options = machine::optionsOf(command);
    if (options.json) {
        throw args::UsageError{"setup has no JSON output; its exit code tells how it went"};
    }
    const Draft draft{.name = options.display.empty() ? Draft{}.name : options.display,
                      .size = command.text("size"),
                      .wiring = command.text("wiring"),
                      .chip = command.text("chip"),
                      .pins = parsePins(command.text("pins")),
                      .i2c = command.text("i2c"),
                      .address = command.text("address"),
                      .board = command.text("board"),
                      .controller = command.text("controller"),
                      .rom = command.text("rom"),
                      .device = command.text("device"),
                      .baud = command.text("baud")};
    if (command.has("keep-config")) {
        if (!draft.displayKeys().empty() || command.has("from") || command.has("no-start")) {
            throw args::UsageError{"--keep-config writes no config, so it takes no option that is for one"};
        }
        runWithOldConfig(options);
        return;
    }
    runSetup(options, draft, command.text("from"), !command.has("no-start"));
}

} // namespace

client::Verb verb() {
    return client::setupVerb(carryOutSetup, setupOptions());
}

} // namespace lcdctl::setup
