#include "cli/program.hpp"

#include "base/paths.hpp"
#include "cli/actions.hpp"
#include "cli/help.hpp"
#include "cli/terminal.hpp"
#include "link/failure.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <utility>
#include <variant>

namespace lcdctl::client {

namespace {

[[noreturn]] void handOverTo(const std::string& helper, char** argv) {
    const std::string path = helperPath(helper);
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
