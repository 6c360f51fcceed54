#include "admin/verbs.hpp"
#include "base/words.hpp"
#include "bus/board.hpp"
#include "cli/terminal.hpp"
#include "text/rom.hpp"

#include <CLI/CLI.hpp>

namespace lcdctl::admin {

namespace {

using client::Exit;

void addGlobalOptions(CLI::App& app, Options& options) {
    auto* socket = app.add_option("--socket", options.socket, "The daemon's socket")->type_name("PATH");
    app.add_option("--dbus", options.dbus, "Reach the daemon over D-Bus")
        ->transform(CLI::IsMember({"system", "session"}, CLI::ignore_case))
        ->excludes(socket);
    app.add_option("--display", options.display, "The display's name")->type_name("NAME");
    app.add_flag("--json", options.json, "Print doctor's findings as JSON");
    app.set_version_flag("--version", "lcdctl " LCDCTL_VERSION);
}

CLI::App& addVerb(CLI::App& app, const char* name, const char* summary, Options& options) {
    auto& verb = *app.add_subcommand(name, summary)->fallthrough()->ignore_case();
    verb.add_option("--config", options.config, std::string{"The config file ("} + defaultConfigPath + ")")
        ->type_name("FILE");
    return verb;
}

void addDraftOptions(CLI::App& verb, Draft& draft, std::string& pins) {
    verb.add_option("--wiring", draft.wiring, alternatives(bus::wiringNames))->type_name("WIRING");
    verb.add_option("--size", draft.size, "Such as 16x2 or 20x4")->type_name("COLSxROWS");
    verb.add_option("--pins", pins, "BCM numbers, such as rs=25,e=24,d4=23,d5=17,d6=18,d7=22")->type_name("PINS");
    verb.add_option("--chip", draft.chip, "The GPIO chip (the Pi's header)")->type_name("CHIP");
    verb.add_option("--i2c", draft.i2c, "The I2C bus (/dev/i2c-1)")->type_name("BUS");
    verb.add_option("--address", draft.address, "The I2C address (the one that answers)")->type_name("HEX");
    verb.add_option("--board", draft.board, "A pin map from lcdctld.toml(5)")->type_name("NAME");
    verb.add_option("--rom", draft.rom, alternatives(text::romNames()))->type_name("ROM");
}

Exit runVerb(int argc, char** argv) {
    Options options;
    Draft draft;
    std::string pins;
    bool noStart = false;

    CLI::App app{"Sets up a panel, or finds out why it does not work.", "lcdctl"};
    app.require_subcommand(1);
    addGlobalOptions(app, options);
    auto& setupVerb =
        addVerb(app, "setup", "Write a config and start the display. What no option gives is asked for.", options);
    addDraftOptions(setupVerb, draft, pins);
    setupVerb.add_flag("--no-start", noStart, "Only write the config");
    addVerb(app, "doctor", "Find out why a panel does not work, and give the cure.", options);
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& helpOrVersion) {
        app.exit(helpOrVersion);
        return Exit::done;
    } catch (const CLI::ParseError& error) {
        throw client::Failure{Exit::usage, error.what()};
    }

    if (!setupVerb) {
        return doctor(options);
    }
    if (options.json) {
        throw client::Failure{Exit::usage, "setup has no JSON output; its exit code tells how it went"};
    }
    draft.name = options.display.empty() ? draft.name : options.display;
    draft.pins = parsePins(pins);
    setup(options, draft, !noStart);
    return Exit::done;
}

} // namespace

} // namespace lcdctl::admin

int main(int argc, char** argv) {
    using namespace lcdctl;
    try {
        return static_cast<int>(admin::runVerb(argc, argv));
    } catch (const client::Failure& failure) {
        client::complain(failure.what());
        return static_cast<int>(failure.code());
    } catch (const std::exception& error) {
        client::complain(error.what());
        return static_cast<int>(client::Exit::refused);
    }
}
