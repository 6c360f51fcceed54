#include "cli/program.hpp"

#include "cli/actions.hpp"
#include "cli/help.hpp"
#include "cli/terminal.hpp"
#include "link/failure.hpp"

#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>
#include <cstring>
#include <utility>
#include <variant>

namespace lcdctl::client {

namespace {

/// With a slash at its end.
std::string ownFolder() {
    std::array<char, PATH_MAX> path{};
    const auto length = ::readlink("/proc/self/exe", path.data(), path.size());
    if (length < 0) {
        throw Failure{Exit::refused, std::string{"cannot read /proc/self/exe: "} + std::strerror(errno)};
    }
    const std::string_view program{path.data(), static_cast<std::size_t>(length)};
    return std::string{program.substr(0, program.rfind('/') + 1)};
}

/// A helper is beside this program in the build folder, and in libexec once installed.
[[noreturn]] void handOverTo(const std::string& helper, char** argv) {
    const std::string beside = ownFolder() + helper;
    const std::string path = ::access(beside.c_str(), F_OK) == 0 ? beside : ownFolder() + LCDCTL_HELPERS "/" + helper;
    ::execv(path.c_str(), argv);
    throw Failure{Exit::refused, "cannot run " + path + ": " + std::strerror(errno) + "; install lcdctl again"};
}

bool needsMore(const Command& command, const Extras& extras) {
    return (command.has("dbus") && extras.connectToDbus == nullptr) ||
           (command.verb->action == screenshot && extras.encodePng == nullptr);
}

Exit carryOut(Command command, char** argv, Extras extras) {
    if (command.verb != nullptr && command.verb->action == nullptr) {
        handOverTo("lcdctl-admin", argv);
    } else if (command.has("version")) {
        print("lcdctl " LCDCTL_VERSION "\n");
    } else if (command.verb == nullptr || command.has("help")) {
        print(helpFor(command));
    } else if (needsMore(command, extras)) {
        handOverTo("lcdctl-full", argv);
    } else {
        Session session{std::move(command), extras};
        session.command().verb->action(session);
        return session.exitCode;
    }
    return Exit::done;
}

} // namespace

int run(int argc, char** argv, Verbs verbs, Extras extras) noexcept {
    Exit code = Exit::done;
    try {
        code = carryOut(parseCommand(argc, argv, verbs), argv, extras);
    } catch (const args::UsageError& error) {
        complain(error.what());
        code = Exit::usage;
    } catch (const Failure& failure) {
        complain(failure.what());
        code = failure.code();
    } catch (const std::bad_variant_access&) {
        complain("the answer is not one that lcdctld gives; is another program listening there?");
        code = Exit::unreachable;
    } catch (const std::exception& error) {
        complain(error.what());
        code = Exit::refused;
    }
    return static_cast<int>(code);
}

} // namespace lcdctl::client
