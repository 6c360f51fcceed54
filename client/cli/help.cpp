#include "cli/help.hpp"

namespace lcdctl::client {

namespace {

constexpr std::string_view closingHelp = R"(
Rows and columns count from 0. A DURATION is 500ms, 5s, 2m, 1h or plain seconds.
Exit codes: 0 done, 1 refused by the daemon, 2 wrong usage, 3 daemon not reachable,
4 question cancelled.
)";

std::string synopsis(const Verb& verb) {
    return std::string{verb.name} + args::synopsis(parametersOf(verb));
}

std::string entriesOf(args::Parameters parameters) {
    std::string text;
    for (const args::Parameter& parameter : parameters) {
        text += helpEntry(parameter);
    }
    return text;
}

std::string verbHelp(const Verb& verb) {
    const std::string entries = entriesOf(parametersOf(verb));
    return "Usage: lcdctl " + synopsis(verb) + " [OPTION...]\n\n" + std::string{verb.summary} + ".\n" +
           (entries.empty() ? "" : '\n' + entries);
}

std::string overview(std::string_view topic) {
    std::string text = "Usage: lcdctl [OPTION...] VERB ...\n\n"
                       "Put text on a character LCD, for example: lcdctl print \"Hello, world\"\n\n"
                       "Verbs ('lcdctl VERB --help' tells more):\n";
    for (const Verb& verb : verbs()) {
        if (verb.name.starts_with(topic)) {
            text += args::helpEntry(synopsis(verb), verb.summary);
        }
    }
    return text;
}

} // namespace

std::string helpFor(const Command& command) {
    const std::string group = command.topic.empty() ? "" : command.topic + ' ';
    return (command.verb != nullptr ? verbHelp(*command.verb) : overview(group)) + "\nOptions of every verb:\n" +
           entriesOf(globalOptions()) + std::string{closingHelp};
}

} // namespace lcdctl::client
