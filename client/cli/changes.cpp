#include "args/values.hpp"
#include "base/words.hpp"
#include "cli/actions.hpp"
#include "cli/escapes.hpp"
#include "cli/follow.hpp"
#include "cli/terminal.hpp"
#include "schema/regions.hpp"

#include <algorithm>
#include <utility>

namespace lcdctl::client {

namespace {

bool isGiven(const Command& command, const schema::Field& which) {
    return !valueNamed(command.fields, which.name).isNull();
}

std::string textFrom(const Command& command, const std::string& input) {
    return command.has("escapes") ? withEscapesRead(input) : input;
}

/// Fills a field from a line of input. A number waits for its line's end, and a blank line has none.
void sendAs(const schema::Field& which, Session& session, const Input::Line& line) {
    if (which.type == schema::Type::text) {
        sendLine(session, {{std::string{which.name}, textFrom(session.command(), line.text)}});
    } else if (line.isWhole && !splitAt(" \t", line.text).empty()) {
        const args::Parameter number{{.name = which.name, .type = schema::Type::percent, .placeholder = "a value"},
                                     true};
        sendLine(session, {{std::string{which.name}, readValue(number, line.text)}});
    }
}

void sendTextFromInput(Session& session) {
    if (session.command().has("follow")) {
        follow(session, [&](const Input::Line& line) { sendAs(field::text, session, line); });
    } else {
        session.acknowledge(session.call({{"text", textFrom(session.command(), Input{}.all())}}));
    }
}

/// Null if there is no such region.
Value listedKind(Session& session) {
    const Value named{session.command().fields};
    const Value screen = named["screen"].isNull() ? defaultOf(field::screen) : named["screen"];
    const Value listing = session.call("region.list", {});
    for (const Value& region : listing["regions"].as<List>()) {
        if (region["screen"] == screen && region["region"] == named["region"]) {
            return region["kind"];
        }
    }
    return {};
}

/// The field that input goes to: `value` for a kind that has one, else `text`.
const schema::Field& contentOfRegion(Session& session) {
    Value kind = valueNamed(session.command().fields, field::kind.name);
    kind = kind.isNull() ? listedKind(session) : kind;
    if (kind.isNull()) {
        // One that has expired is not listed until it is set again.
        session.call();
        kind = listedKind(session);
    }
    const auto takesValue = [&](const schema::KindRow& row) {
        return kind == Value{row.name} && findField(row.fields, field::value.name) != nullptr;
    };
    return std::ranges::any_of(schema::kinds, takesValue) ? field::value : field::text;
}

/// The last lines of a stream, the newest on the bottom row.
class Tail {
public:
    explicit Tail(Session& session) : session_{session} {
        const Value size = session.call("status", {})["displays"].as<List>().at(0)["size"];
        older_.resize(parseSize(size.as<std::string>()).value().rows - 1);
    }

    void show(const Input::Line& line) {
        const std::string text = textFrom(session_.command(), line.text);
        try {
            send(text);
        } catch (const OverLimit&) {
            // The limit is on all the rows together, so the older ones make room.
            const auto kept = std::exchange(older_, std::vector<std::string>(older_.size()));
            try {
                send(text);
            } catch (const OverLimit&) {
                older_ = kept;
                throw;
            }
        }
        if (line.isWhole) {
            older_.push_back(text);
            older_.erase(older_.begin());
        }
    }

private:
    void send(const std::string& newest) {
        std::string all;
        for (const auto& line : older_) {
            all += line + '\n';
        }
        Fields fields{{"text", all + newest + '\n'}};
        if (!isGiven(session_.command(), field::overflow)) {
            fields.emplace_back(field::overflow.name, keywordOf(schema::Overflow::scroll));
        }
        sendLine(session_, fields);
    }

    Session& session_;
    std::vector<std::string> older_;
};

} // namespace

void change(Session& session) {
    session.acknowledge(session.call());
}

void writeText(Session& session) {
    const Command& command = session.command();
    if (command.has("stdin") || command.has("follow")) {
        sendTextFromInput(session);
    } else if (isGiven(command, field::text)) {
        change(session);
    } else {
        session.acknowledge(session.call({{"text", ""}}));
        if (isInputRedirected()) {
            complain("warning: with no TEXT, write erases; to show standard input, add --stdin or use 'lcdctl print'");
        }
    }
}

void printText(Session& session) {
    if (isGiven(session.command(), field::text)) {
        change(session);
    } else if (session.command().has("follow")) {
        Tail tail{session};
        follow(session, [&](const Input::Line& line) { tail.show(line); });
    } else {
        sendTextFromInput(session);
    }
}

void writeBar(Session& session) {
    if (session.command().has("follow") == isGiven(session.command(), field::percent)) {
        throw args::UsageError{"bar needs either PERCENT or --follow"};
    }
    if (session.command().has("follow")) {
        follow(session, [&](const Input::Line& line) { sendAs(field::percent, session, line); });
    } else {
        change(session);
    }
}

void setRegion(Session& session) {
    const Command& command = session.command();
    if (!command.has("stdin") && !command.has("follow")) {
        change(session);
        return;
    }
    if (isGiven(command, field::value) || isGiven(command, field::values)) {
        throw args::UsageError{"give the values on the command line or on standard input, not both"};
    }
    if (command.has("stdin")) {
        const std::string input = Input{}.all();
        const schema::Field& content = contentOfRegion(session);
        const Value value = &content == &field::text ? Value{input} : readValue(args::Parameter{content}, input);
        session.acknowledge(session.call({{std::string{content.name}, value}}));
        return;
    }
    const schema::Field* content = nullptr;
    follow(session, [&](const Input::Line& line) {
        content = content != nullptr ? content : &contentOfRegion(session);
        sendAs(*content, session, line);
    });
}

void notify(Session& session) {
    if (session.command().has("stdin")) {
        sendTextFromInput(session);
    } else if (isGiven(session.command(), field::text)) {
        change(session);
    } else {
        throw args::UsageError{"notify needs TEXT or --stdin"};
    }
}

void setBacklight(Session& session) {
    if (!isGiven(session.command(), field::backlight) && !isGiven(session.command(), field::color)) {
        throw args::UsageError{"backlight needs on, off, a percentage or --color"};
    }
    change(session);
}

} // namespace lcdctl::client
