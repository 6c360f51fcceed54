#include "admin/jobs.hpp"
#include "admin/menu_file.hpp"
#include "admin/verbs.hpp"
#include "cli/session.hpp"
#include "cli/terminal.hpp"
#include "config/config.hpp"
#include "json/json.hpp"

#include <algorithm>
#include <cctype>
#include <thread>

namespace lcdctl::admin {

namespace {

/// Of an event, or of an item in a listing. A choice's is its text.
std::string valueIn(const Value& item) {
    const auto* choices = item["choices"].get<List>();
    if (choices != nullptr && !choices->empty()) {
        const auto* index = item["value"].get<std::int64_t>();
        return choices->at(index != nullptr ? static_cast<std::size_t>(*index) : 0).as<std::string>();
    }
    for (const char* member : {"state", "text"}) {
        if (const auto* text = item[member].get<std::string>()) {
            return *text;
        }
    }
    return item["value"].isNull() ? "" : json::format(item["value"]);
}

std::string variableFor(std::string item) {
    std::ranges::transform(item, item.begin(),
                           [](unsigned char each) { return std::isalnum(each) != 0 ? std::toupper(each) : '_'; });
    return "LCDCTL_ITEM_" + item;
}

class MenuRunner {
public:
    MenuRunner(client::Session& session, std::string name, MenuFile file)
        : session_{session}, name_{std::move(name)}, file_{std::move(file)} {}

    /// Until the daemon goes away. Events are asked for only once the menu is ours, so none is about another's.
    [[noreturn]] void serve() {
        session_.reconnect();
        for (const auto& [method, fields] : file_.requests) {
            if (&method == &file_.requests.back().method) {
                session_.subscribeToMenus();
            }
            session_.call(method, fields);
        }
        isOffered = true;
        for (;;) {
            const Value event = session_.link().nextEventOr(jobs_.fd());
            if (event["menu"] == Value{name_}) {
                // This fails if the menu has closed because its display has left the config.
                start(event, session_.call("item.list", {{"menu", name_}}));
            }
            for (const std::string& failure : jobs_.takeFailures()) {
                client::complain(failure);
                session_.call("menu.close", {{"menu", name_}});
                session_.call("notify", {{"text", failure}, {"name", name_}});
            }
        }
    }

    bool isOffered = false;

private:
    void start(const Value& event, const Value& listing) {
        const auto command = file_.commands.find(client::describe(event["item"]));
        if (command == file_.commands.end()) {
            return;
        }
        Job job{command->second.label, command->second.words};
        std::string value = valueIn(event);
        for (const Value& item : listing["items"].as<List>()) {
            job.variables.push_back(variableFor(item["item"].as<std::string>()) + '=' + valueIn(item));
            // The event of a secret has no text.
            value = value.empty() && item["item"] == event["item"] ? valueIn(item) : value;
        }
        job.variables.push_back("LCDCTL_VALUE=" + value);
        std::replace(job.words.begin() + 1, job.words.end(), std::string{valueWord}, value);
        jobs_.run(command->first, std::move(job));
    }

    client::Session& session_;
    std::string name_;
    MenuFile file_;
    Jobs jobs_;
};

} // namespace

void offerMenu(client::Session& session) {
    const std::string name = client::ownMenuName();
    MenuFile file;
    try {
        file = readMenuFile(session.command().setting("file").as<std::string>(), name);
    } catch (const config::Invalid& invalid) {
        std::ranges::for_each(invalid.faults(), client::complain);
        session.exitCode = client::Exit::refused;
        return;
    }
    MenuRunner runner{session, name, std::move(file)};
    while (!session.command().has("check")) {
        try {
            runner.serve();
        } catch (const client::Absent&) {
            if (!runner.isOffered) {
                throw;
            }
            std::this_thread::sleep_for(10 * client::retryInterval);
        }
    }
}

} // namespace lcdctl::admin
