#include "cli/follow.hpp"

#include "cli/terminal.hpp"
#include "schema/limits.hpp"

namespace lcdctl::client {

void follow(Session& session, const std::function<void(const Input::Line&)>& show) {
    Input input;
    // A daemon that is not there is reported now, not when the first line comes.
    session.call("status", {});
    bool skipped = false;
    const auto skip = [&](const Input::Line& line, const std::string& why) {
        // The start of a line will come again, and be judged when it is whole.
        if (line.isWhole) {
            complain("warning: skipped a line: " + why);
            skipped = true;
        }
    };
    while (const auto line = input.nextLine()) {
        try {
            if (line->isTooLong) {
                skip(*line,
                     "it is over the limit of " + std::to_string(schema::limits::textCharacters) + " characters");
            } else {
                show(*line);
            }
        } catch (const OverLimit& refusal) {
            skip(*line, refusal.what());
        } catch (const args::UsageError& fault) {
            skip(*line, fault.what());
        }
    }
    if (skipped) {
        throw Failure{Exit::refused, "not every line was shown"};
    }
}

void sendLine(Session& session, const Fields& line) {
    constexpr auto longestRestart = 10s;
    try {
        session.acknowledge(session.call(line));
    } catch (const Absent&) {
        session.acknowledge(session.callUntil(std::chrono::steady_clock::now() + longestRestart, line));
    } catch (const Failure& refusal) {
        // D-Bus does not say which field is at fault, but the message of a bad value starts with its field.
        if (std::string_view{refusal.what()}.starts_with(line.front().first + " must be ")) {
            throw args::UsageError{refusal.what()};
        }
        throw;
    }
}

} // namespace lcdctl::client
