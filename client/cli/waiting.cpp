#include "cli/actions.hpp"
#include "cli/session.hpp"
#include "cli/terminal.hpp"
#include "link/failure.hpp"
#include "json/json.hpp"

#include <cstdint>
#include <thread>

namespace lcdctl::client {

namespace {

TimePoint deadlineOf(const Command& command) {
    const auto* timeout = command.setting("timeout").get<std::int64_t>();
    return timeout != nullptr ? later(std::chrono::steady_clock::now(), Milliseconds{*timeout}) : never;
}

} // namespace

void waitUntilOnline(Session& session) {
    const TimePoint deadline = deadlineOf(session.command());
    for (;;) {
        const Value displays = session.callUntil(deadline)["displays"];
        const Value& display = displays.as<List>().at(0);
        if (display["state"] == Value{"online"}) {
            session.printedAsJson(Fields{{"state", display["state"]}});
            return;
        }
        if (std::chrono::steady_clock::now() >= deadline) {
            throw Failure{Exit::refused,
                          "display '" + describe(display["name"]) + "' is offline: " + describe(display["cause"])};
        }
        std::this_thread::sleep_for(retryInterval);
    }
}

void printEvents(Session& session) {
    const auto* count = session.command().setting("count").get<std::int64_t>();
    if (count != nullptr && *count < 1) {
        throw args::UsageError{"--count must be 1 or more"};
    }
    session.call();
    for (std::int64_t printed = 0; count == nullptr || printed < *count; ++printed) {
        print(json::format(session.link().nextEvent()) + '\n');
    }
}

} // namespace lcdctl::client
