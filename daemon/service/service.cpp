#include "service/service.hpp"

#include "log/log.hpp"
#include "service/screen_edits.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace lcdctl::service {

namespace {

/// Calls a front end. Its fault must not cost the others their events and answers.
template <class Function>
void callGuarded(Function function) {
    try {
        function();
    } catch (const std::exception& fault) {
        log::error(std::string{"a fault while serving a client: "} + fault.what());
    }
}

} // namespace

Service::Service(scene::Facts& facts, text::Romanizer* romanizer, Clock clock)
    : facts_{facts}, romanizer_{romanizer}, clock_{std::move(clock)} {}

void Service::configure(std::vector<DisplaySetup> setups) {
    Displays old = std::exchange(displays_, {});
    for (auto& setup : setups) {
        const auto same = std::ranges::find(old, setup.settings.name, &Display::name);
        if (same == old.end()) {
            displays_.push_back(
                std::make_unique<Display>(std::move(setup.settings), *setup.output, facts_, romanizer_, now()));
        } else {
            (*same)->configure(std::move(setup.settings), *setup.output, now());
            displays_.push_back(std::move(*same));
            old.erase(same);
        }
    }
    for (const auto& gone : old) {
        for (const auto& menu : gone->scene().menus.offered) {
            events_.push_back({EventKind::menuClosed, gone->name(), {{"menu", menu->name}}});
        }
    }
    // A new output counts its images from the start.
    for (auto& wait : waits_) {
        for (auto& sync : wait.applied.syncs) {
            sync.serial = 0;
        }
    }
    pollOutputs();
}

Display* Service::find(const std::string& name) const {
    const auto found = std::ranges::find(displays_, name, &Display::name);
    return found != displays_.end() ? found->get() : nullptr;
}

/// A hook may end any session, its own included.
template <class Function>
void Service::forEachSession(Function function) {
    for (auto next = sessions_.begin(); next != sessions_.end();) {
        const auto [id, session] = *next;
        callGuarded([&function, &current = *session] { function(current); });
        next = sessions_.upper_bound(id);
    }
}

void Service::redraw() {
    const TimePoint time = now();
    for (const auto& display : displays_) {
        if (display->due() <= time) {
            display->redraw(time, events_);
            changed_ = true;
        }
    }
}

void Service::refreshSoon() {
    clock_.wakeAt({});
}

void Service::refresh() {
    if (std::exchange(refreshing_, true)) {
        return;
    }
    try {
        redraw();
        TimePoint due = never;
        for (const auto& display : displays_) {
            due = std::min(due, display->due());
        }
        clock_.wakeAt(due);
        finishWaits();
        callHooks();
    } catch (...) {
        refreshing_ = false;
        throw;
    }
    refreshing_ = false;
}

void Service::callHooks() {
    for (const auto& event : std::exchange(events_, {})) {
        forEachSession([&](const Session& session) {
            if (session.hooks.event && session.subscription.wants(event)) {
                session.hooks.event(event);
            }
        });
    }
    if (std::exchange(changed_, false)) {
        forEachSession([](const Session& session) {
            if (session.hooks.changed) {
                session.hooks.changed();
            }
        });
    }
}

/// Whether each of its requests is on the display, or has failed.
bool Service::settle(Wait& wait) {
    std::erase_if(wait.applied.syncs, [&](Sync& sync) {
        Display* display = find(sync.display);
        Result& result = wait.applied.results[sync.index];
        if (display == nullptr) {
            result = Error{Cause::notFound, fmt::format("display '{}' has left the config", sync.display), "display"};
            return true;
        }
        if (!display->online()) {
            result = Error{Cause::offline,
                           fmt::format("display '{}' is offline: {}", sync.display, display->offlineCause())};
            return true;
        }
        if (display->drawingFails()) {
            result = Error{Cause::internalError,
                           fmt::format("a fault in lcdctld keeps display '{}' from being drawn", sync.display)};
            return true;
        }
        if (sync.serial == 0 && display->view().isWaiting) {
            return false;
        }
        sync.serial = sync.serial > 0 ? sync.serial : display->view().serial;
        return display->hasShown(sync.serial);
    });
    return wait.applied.syncs.empty();
}

void Service::finishWaits() {
    std::list<Wait> finished;
    for (auto wait = waits_.begin(); wait != waits_.end();) {
        const auto current = wait++;
        if (settle(*current)) {
            finished.splice(finished.end(), waits_, current);
        }
    }
    for (auto& wait : finished) {
        if (sessions_.contains(wait.client)) {
            callGuarded([&] { wait.done(std::move(wait.applied.results)); });
        }
    }
}

void Service::pollOutputs() {
    for (const auto& display : displays_) {
        display->pollOutput(events_);
    }
    changed_ = changed_ || !events_.empty();
    refreshSoon();
}

void Service::forgetFacts() {
    for (const auto& display : displays_) {
        display->forgetFacts();
    }
    refreshSoon();
}

void Service::press(const ButtonPress& press) {
    Display& pressed = displayFor(press.display, displays_);
    const auto offer = [&] {
        bool claimed = false;
        forEachSession([&](const Session& session) {
            claimed = (session.hooks.claim && session.hooks.claim(pressed, press.button)) || claimed;
        });
        return claimed;
    };
    // What is on show decides whose the button is.
    redraw();
    Fields members = pressed.press(press, offer, now());
    if (press.press != Press::repeat) {
        events_.push_back({press.press == Press::hold ? EventKind::buttonHeld : EventKind::buttonPressed, press.display,
                           std::move(members)});
    }
    refreshSoon();
}

void Service::restore(const std::string& display, scene::Scene scene) {
    displayFor(display, displays_).replaceScene(std::move(scene));
    refreshSoon();
}

void Service::sayGoodbye(const std::string& display) {
    refresh();
    displayFor(display, displays_).sayGoodbye();
    refresh();
}

void Service::submit(Caller caller, std::span<const Request> requests, Done done) {
    Applied applied = applyBatch(requests, displays_, sessions_.at(caller.id)->subscription, caller, now(),
                                 {[this] { redraw(); }, [this](const ButtonPress& each) { press(each); }});
    refreshSoon();
    if (applied.syncs.empty()) {
        done(std::move(applied.results));
    } else {
        waits_.push_back({caller.id, std::move(applied), std::move(done)});
    }
}

void Service::leave(scene::ClientId client) {
    sessions_.erase(client);
    std::erase_if(waits_, [&](const Wait& wait) { return wait.client == client; });
    for (const auto& display : displays_) {
        if (display->scene().hasOwnedBy(client)) {
            display->edit({}, now()).scene.removeOwnedBy(client, now());
            refreshSoon();
        }
    }
}

Client::Client(Service& service, User user, Hooks hooks) : service_{service}, caller_{++service.lastClient_, user} {
    service_.sessions_.emplace(id(), std::make_shared<Service::Session>(Service::Session{std::move(hooks)}));
}

Client::~Client() {
    service_.leave(id());
}

void Client::submit(std::span<const Request> requests, std::function<void(Results)> done) {
    service_.submit(caller_, requests, std::move(done));
}

Value Client::call(const Request& request) {
    if (valueNamed(request.fields, "sync") == Value{true}) {
        refuse(field::sync, "this request cannot wait for the display");
    }
    Results results;
    submit({&request, 1}, [&](Results given) { results = std::move(given); });
    if (const auto* error = std::get_if<Error>(&results.front())) {
        throw Error{*error};
    }
    return std::get<Value>(std::move(results.front()));
}

void Client::paint(const std::string& display, const std::string& screen,
                   std::shared_ptr<const scene::Painter> painter) {
    service_.refreshSoon();
    setPainter(screen, std::move(painter), displayFor(display, service_.displays_).edit(caller_, service_.now()));
}

} // namespace lcdctl::service
