#include "cli/actions.hpp"
#include "cli/input.hpp"
#include "cli/session.hpp"
#include "cli/terminal.hpp"
#include "link/failure.hpp"

namespace lcdctl::client {

namespace {

void acknowledge(Session& session, const Value& result) {
    session.printedAsJson(result);
    session.warnIfOffline(result);
}

/// A pipe may run for months, so it outlives a restart of the daemon. Sending a line twice does no harm.
Value sendLine(Session& session, const Fields& line) {
    constexpr auto longestRestart = 10s;
    try {
        return session.call(line);
    } catch (const Absent&) {
        return session.callUntil(std::chrono::steady_clock::now() + longestRestart, line);
    }
}

void follow(Session& session) {
    Input input;
    // A daemon that is not there is reported now, not when the first line comes.
    session.call("status", {});
    bool skipped = false;
    while (const auto line = input.nextLine()) {
        try {
            acknowledge(session, sendLine(session, {{"text", *line}}));
        } catch (const OverLimit& refusal) {
            complain(std::string{"warning: skipped a line: "} + refusal.what());
            skipped = true;
        }
    }
    if (skipped) {
        throw Failure{Exit::refused, "not every line was shown"};
    }
}

bool hasText(const Command& command) {
    return command.has("stdin") || command.has("follow") || !valueNamed(command.fields, "text").isNull();
}

} // namespace

void change(Session& session) {
    if (session.command().has("follow")) {
        follow(session);
    } else {
        const Fields piped = session.command().has("stdin") ? Fields{{"text", Input{}.all()}} : Fields{};
        acknowledge(session, session.call(piped));
    }
}

void writeText(Session& session) {
    if (hasText(session.command())) {
        change(session);
    } else {
        acknowledge(session, session.call({{"text", ""}}));
    }
}

void notify(Session& session) {
    if (!hasText(session.command())) {
        throw args::UsageError{"notify needs TEXT or --stdin"};
    }
    change(session);
}

void setBacklight(Session& session) {
    const Fields& fields = session.command().fields;
    if (valueNamed(fields, "backlight").isNull() && valueNamed(fields, "color").isNull()) {
        throw args::UsageError{"backlight needs on, off, a percentage or --color"};
    }
    change(session);
}

} // namespace lcdctl::client
