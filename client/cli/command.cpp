#include "cli/command.hpp"

#include "base/encoding.hpp"
#include "base/words.hpp"
#include "cli/values.hpp"
#include "link/failure.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace lcdctl::client {

namespace {

/// Only `--` and a letter starts an option, so that `-5°C`, `-` and `---` are text.
bool isOption(std::string_view word) {
    const char third = word.size() > 2 && word.starts_with("--") ? word[2] : '\0';
    return (third >= 'a' && third <= 'z') || (third >= 'A' && third <= 'Z');
}

/// The words that may follow `topic` in the name of a verb.
std::vector<std::string_view> wordsAfter(const std::string& topic) {
    const std::string start = topic.empty() ? "" : topic + ' ';
    std::vector<std::string_view> words;
    for (const Verb& verb : verbs()) {
        if (verb.name.starts_with(start)) {
            const auto rest = verb.name.substr(start.size());
            words.push_back(rest.substr(0, rest.find(' ')));
        }
    }
    return words;
}

class Parser {
public:
    explicit Parser(std::span<const std::string_view> words) : words_{words} {}

    Command parse() && {
        while (!words_.empty() && !isForAdmin()) {
            take(nextWord());
        }
        if (!isForAdmin() && !command_.has("help") && !command_.has("version")) {
            checkComplete();
            checkConflicts();
        }
        return std::move(command_);
    }

private:
    [[nodiscard]] bool isForAdmin() const { return command_.verb != nullptr && command_.verb->action == nullptr; }

    [[nodiscard]] std::span<const Parameter> parameters() const {
        return command_.verb != nullptr ? command_.verb->parameters : std::span<const Parameter>{};
    }

    [[nodiscard]] std::string seeHelp() const {
        return "; see 'lcdctl " + command_.topic + (command_.topic.empty() ? "--help'" : " --help'");
    }

    [[noreturn]] static void fail(const std::string& message) { throw Failure{Exit::usage, message}; }

    std::string_view nextWord() {
        const auto word = words_.front();
        words_ = words_.subspan(1);
        return word;
    }

    void take(std::string_view word) {
        if (takesOptions_ && word == "--") {
            takesOptions_ = false;
        } else if (takesOptions_ && word == "-h" && arguments_ == 0) {
            takeOption("--help");
        } else if (takesOptions_ && isOption(word)) {
            takeOption(word);
        } else if (command_.verb == nullptr) {
            takeVerbWord(word);
        } else {
            takeArgument(word);
        }
    }

    void takeVerbWord(std::string_view word) {
        const auto known = wordsAfter(command_.topic);
        const auto found = std::ranges::find_if(known, [&](auto candidate) { return sameWord(candidate, word); });
        if (found == known.end()) {
            const std::string hint = suggestion(word, known);
            fail("unknown verb " + inQuotes(word) + (hint.empty() ? seeHelp() : hint));
        }
        command_.topic += command_.topic.empty() ? "" : " ";
        command_.topic += *found;
        if (const auto verb = std::ranges::find(verbs(), command_.topic, &Verb::name); verb != verbs().end()) {
            command_.verb = &*verb;
        }
    }

    void takeOption(std::string_view word) {
        const std::size_t equals = word.find('=');
        const Parameter& option = findOption(word.substr(0, equals));
        if (equals != std::string_view::npos) {
            if (option.type == Type::flag) {
                fail(std::string{option.option} + " takes no value");
            }
            store(option, word.substr(equals + 1));
        } else if (option.type == Type::flag) {
            store(option, {});
        } else if (words_.empty()) {
            fail(std::string{option.option} + " needs a value: " + std::string{option.placeholder});
        } else {
            store(option, nextWord());
        }
    }

    [[nodiscard]] const Parameter& findOption(std::string_view name) const {
        std::vector<std::string_view> known;
        for (const auto table : {parameters(), globalOptions()}) {
            for (const Parameter& parameter : table) {
                if (parameter.option == name) {
                    return parameter;
                }
                if (!parameter.option.empty()) {
                    known.push_back(parameter.option);
                }
            }
        }
        std::string hint = suggestion(name, known);
        if (hint.empty()) {
            const bool takesText = std::ranges::count(parameters(), Type::words, &Parameter::type) > 0;
            hint = takesText ? "; if it is text, put -- before it" : seeHelp();
        }
        fail("unknown option " + inQuotes(name) + hint);
    }

    /// The argument that a word at `position` belongs to, or null.
    [[nodiscard]] const Parameter* argumentAt(std::size_t position) const {
        for (const Parameter& parameter : parameters()) {
            if (parameter.option.empty() && (parameter.repeats() || position-- == 0)) {
                return &parameter;
            }
        }
        return nullptr;
    }

    void takeArgument(std::string_view word) {
        const Parameter* argument = argumentAt(arguments_++);
        if (argument == nullptr) {
            fail("unexpected argument " + inQuotes(word) + seeHelp());
        }
        store(*argument, word);
    }

    void store(const Parameter& parameter, std::string_view word) {
        Fields& fields = parameter.local ? command_.settings : command_.fields;
        Value value = readValue(parameter, word);
        const auto earlier = std::ranges::find(fields, parameter.field, &Fields::value_type::first);
        if (earlier == fields.end()) {
            fields.emplace_back(parameter.field, parameter.type == Type::list ? Value{List(1, value)} : value);
        } else if (parameter.type == Type::list) {
            earlier->second.get<List>()->push_back(std::move(value));
        } else if (parameter.type == Type::words) {
            *earlier->second.get<std::string>() += ' ' + value.as<std::string>();
        } else {
            earlier->second = std::move(value);
        }
    }

    void checkComplete() const {
        if (command_.verb == nullptr) {
            fail(command_.topic.empty() ? "a verb is needed" + seeHelp()
                                        : command_.topic + " needs " + alternatives(wordsAfter(command_.topic)));
        }
        if (const Parameter* missing = argumentAt(arguments_); missing != nullptr && missing->required) {
            fail(command_.topic + " needs " + std::string{missing->placeholder} + seeHelp());
        }
    }

    void checkConflicts() const {
        if (command_.has("socket") && command_.has("dbus")) {
            fail("give --socket or --dbus, not both");
        }
        if (command_.has("stdin") && command_.has("follow")) {
            fail("give --stdin or --follow, not both");
        }
        if ((command_.has("stdin") || command_.has("follow")) && !valueNamed(command_.fields, "text").isNull()) {
            fail("give the text on the command line or on standard input, not both");
        }
    }

    std::span<const std::string_view> words_;
    Command command_;
    std::size_t arguments_ = 0;
    bool takesOptions_ = true;
};

} // namespace

Command parseCommand(std::span<const std::string_view> words) {
    return Parser{words}.parse();
}

} // namespace lcdctl::client
