#include "app/options.hpp"

#include "base/encoding.hpp"
#include "base/folder.hpp"
#include "base/paths.hpp"
#include "base/words.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/core.h>

#include <unistd.h>

#include <algorithm>
#include <cstdlib>

namespace lcdctl::app {

namespace {

constexpr int usageError = 2;
constexpr Size usualSimulatedSize{20, 4};
constexpr std::array<std::string_view, 3> busNames{"system", "session", "off"};

/// systemd sets INVOCATION_ID for any unit, and XDG_RUNTIME_DIR only for a user's.
bool servesTheSystem() {
    return ::geteuid() == 0 || (std::getenv("INVOCATION_ID") != nullptr && std::getenv("XDG_RUNTIME_DIR") == nullptr);
}

template <class Enum>
Enum choice(const char* option, const std::string& given, std::span<const std::string_view> names) {
    const auto found = std::ranges::find_if(names, [&](std::string_view name) { return sameWord(name, given); });
    if (found == names.end()) {
        throw CLI::ValidationError{fmt::format("{} must be {}, not {}", option, alternatives(names), inQuotes(given))};
    }
    return static_cast<Enum>(found - names.begin());
}

Size simulatedSize(const std::string& given) {
    const auto size = given.empty() ? usualSimulatedSize : parseSize(given);
    if (!size) {
        throw CLI::ValidationError{"--simulate takes a size such as 16x2, not " + inQuotes(given)};
    }
    return *size;
}

/// Daemons whose sockets share a folder must not share their state.
std::string statePathFor(const std::string& stateFolder, const std::string& socketPath) {
    if (!stateFolder.empty()) {
        return stateFolder + "/state.json";
    }
    return ("/" + socketPath).ends_with("/lcdctl.sock") ? folderOf(socketPath) + "/state.json"
                                                        : socketPath + ".state.json";
}

} // namespace

std::variant<Options, int> parseOptions(int argc, char** argv) {
    Options options{.configPath = defaultConfigPath,
                    .socketPath = servesTheSystem() ? systemSocketPath : userSocketPath()};
    std::string size;
    std::string stateFolder;
    std::string bus = servesTheSystem() ? "system" : "session";
    std::string level = "info";

    CLI::App app{"Drives HD44780 character displays for lcdctl and other clients. See lcdctld(8).", "lcdctld"};
    app.set_version_flag("--version", "lcdctld " LCDCTL_VERSION);
    auto* config = app.add_option("--config", options.configPath, "The config file")->capture_default_str();
    config->type_name("FILE");
    auto* simulate = app.add_option("--simulate", size, "Use one simulated panel (20x4) and no config file");
    simulate->expected(0, 1)->type_name("[SIZE]")->excludes(config);
    app.add_option("--socket", options.socketPath, "Where to listen")->capture_default_str()->type_name("PATH");
    app.add_option("--dbus", bus, alternatives(busNames))->capture_default_str()->type_name("BUS");
    app.add_option("--state-dir", stateFolder, "Where content is saved (beside the socket)")->type_name("DIR");
    app.add_option("--log-level", level, alternatives(log::levelNames))->capture_default_str()->type_name("LEVEL");
    app.add_flag("--check-config", options.checkConfig, "Report the config's faults and exit; touches no pin");
    try {
        app.parse(argc, argv);
        options.simulate = simulate->count() > 0 ? std::optional{simulatedSize(size)} : std::nullopt;
        options.bus = choice<Bus>("--dbus", bus, busNames);
        options.logLevel =
            choice<log::Level>("--log-level", sameWord(level, "warn") ? "warning" : level, log::levelNames);
    } catch (const CLI::Success& request) {
        return app.exit(request);
    } catch (const CLI::ParseError& error) {
        fmt::print(stderr, "lcdctld: {}; see lcdctld --help\n", printable(error.what()));
        return usageError;
    }
    options.statePath = statePathFor(stateFolder, options.socketPath);
    return options;
}

} // namespace lcdctl::app
