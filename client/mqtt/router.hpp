#pragma once

#include "mqtt/commands.hpp"
#include "mqtt/message.hpp"
#include "mqtt/settings.hpp"

#include <map>

namespace lcdctl::mqtt {

/// A message, and what it is for: a command, a binding, or with neither a call.
struct Job {
    Message message;
    const Command* command = nullptr;
    const Binding* binding = nullptr;
    /// These three are a command's.
    std::string display = {};
    std::string argument = {};
    bool isForGroup = false;
    /// A binding's request. It is made at once, so that a message without a value supersedes none that has one.
    std::string line = {};

    [[nodiscard]] bool isCall() const { return command == nullptr && binding == nullptr; }
    [[nodiscard]] bool supersedes() const {
        return command != nullptr ? command->supersedes : binding != nullptr && !binding->keepsEachValue;
    }
};

/// Says what the messages from the broker are for.
class Router {
public:
    explicit Router(const Settings& settings) : settings_{settings} {}

    /// What to subscribe to.
    [[nodiscard]] std::vector<std::string> filters() const;
    /// Those of them whose retained messages always count.
    [[nodiscard]] std::vector<std::string> pageFilters() const;

    /// None for a message that is to be ignored.
    std::vector<Job> jobsFor(const Message& message);

private:
    [[nodiscard]] std::vector<std::string> commandFilters(bool onlyPages) const;
    [[nodiscard]] std::optional<Job> commandIn(const Message& message, const std::string& base) const;
    [[nodiscard]] std::optional<Job> commandIn(const Message& message) const;
    bool isRepeat(const Message& message);

    const Settings& settings_;
    /// All are hashes: of a topic, of its last payload, and of its last retained one.
    std::map<std::size_t, std::pair<std::size_t, std::size_t>> seen_;
};

} // namespace lcdctl::mqtt
