#include "api/lcdproc/screens.hpp"

#include "api/lcdproc/motion.hpp"
#include "schema/keywords.hpp"
#include "schema/limits.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>

namespace lcdctl::api::lcdproc {

namespace {

/// Such as "lcdproc.3.cpu", as `lcdctl screen list` shows it.
std::string serviceName(std::uint64_t number, std::string id) {
    std::ranges::replace_if(id, [](unsigned char byte) { return byte > '~' || std::isalnum(byte) == 0; }, '_');
    return fmt::format("lcdproc.{}.{}", number, id).substr(0, schema::limits::nameLength);
}

schema::Priority servicePriority(Priority priority, bool inputWanted) {
    using enum schema::Priority;
    const std::array each{hidden, background, normal, high, inputWanted ? high : alert, alert};
    return each.at(static_cast<std::size_t>(priority));
}

} // namespace

Screens::Screens(Hub& hub, stream::Peer& peer)
    : hub_{hub}, peer_{peer},
      client_{hub.service,
              false,
              {.changed = [this] { follow(); },
               .claim = [this](const auto& pressed, const auto& button) { return claim(pressed, button); }}} {
    hub_.clients.push_back(this);
}

Screens::~Screens() {
    hub_.clients.remove(this);
    hub_.keys.releaseClient(clientId());
}

const service::Display& Screens::display() const {
    return displayFor(hub_.display, hub_.service.displays());
}

void Screens::call(const std::string& method, const std::string& name, Fields fields) {
    fields.emplace_back("display", hub_.display);
    fields.emplace_back("screen", name);
    client_.call({method, std::move(fields)});
}

/// Root may remove a screen, or take it over.
bool Screens::owns(const std::string& name) const {
    const scene::Screen* screen = display().scene().find(name);
    return screen != nullptr && screen->owner == clientId();
}

void Screens::add(const std::string& id) {
    checkId(id);
    if (std::ranges::count(screens_, id, &Screen::id) > 0) {
        reject("Screen already exists");
    }
    Screen screen{.id = id};
    do {
        screen.name = serviceName(++hub_.screensMade, id);
    } while (display().scene().find(screen.name) != nullptr);
    screen.page.size = display().settings().size;
    call("screen.set", screen.name, {{"owned", true}});
    screens_.push_back(std::move(screen));
}

Screen& Screens::edit(const std::string& id, const std::string& unknown) {
    const auto screen = std::ranges::find(screens_, id, &Screen::id);
    if (screen == screens_.end()) {
        reject(unknown);
    }
    screen->stale = true;
    return *screen;
}

void Screens::remove(const Screen& screen) {
    if (screen.onShow) {
        peer_.push("ignore " + screen.id);
    }
    if (owns(screen.name)) {
        call("screen.remove", screen.name);
    }
    hub_.keys.releaseScreen(screen.name);
    screens_.remove_if([gone = &screen](const Screen& each) { return &each == gone; });
}

void Screens::changeBacklight(std::string_view word) {
    lcdproc::changeBacklight(backlight_, word);
    for (Screen& screen : screens_) {
        screen.stale = true;
    }
}

void Screens::checkRoomForWidget() const {
    std::size_t count = display().scene().regionCount();
    for (const Screens* client : hub_.clients) {
        for (const Screen& screen : client->screens_) {
            count += screen.page.widgetCount();
        }
    }
    checkRoom(count, schema::limits::regions, "widgets and regions on a display");
}

void Screens::publish() {
    rankAlerts();
    for (Screen& screen : screens_) {
        if (screen.stale) {
            publish(screen);
        }
    }
}

void Screens::publish(Screen& screen) {
    screen.stale = false;
    if (!owns(screen.name)) {
        return;
    }
    call("screen.set", screen.name,
         {{"priority", schema::keywordOf(servicePriority(screen.priority, hub_.inputWanted))},
          {"duration_ms", (screen.page.duration * tick).count()}});
    auto page = std::make_shared<Page>(screen.page);
    page->backlight = backlight_ ? backlight_ : page->backlight;
    client_.paint(hub_.display, screen.name, std::move(page));
}

void Screens::rankAlerts() {
    const bool wanted = std::ranges::any_of(hub_.clients, [](const Screens* client) {
        return std::ranges::count(client->screens_, Priority::input, &Screen::priority) > 0;
    });
    if (std::exchange(hub_.inputWanted, wanted) == wanted) {
        return;
    }
    for (Screens* client : hub_.clients) {
        for (Screen& screen : client->screens_) {
            if (screen.priority == Priority::alert) {
                client->publish(screen);
            }
        }
    }
}

void Screens::follow() {
    if (screens_.empty()) {
        return;
    }
    const TimePoint now = hub_.service.now();
    const std::string shown = display().view().screenName();
    for (auto next = screens_.begin(); next != screens_.end();) {
        Screen& screen = *next++;
        if (now >= screen.page.expires || !owns(screen.name)) {
            remove(screen);
        } else if (screen.onShow && screen.name != shown) {
            screen.setOnShow(false, now);
            peer_.push("ignore " + screen.id);
        }
    }
    if (const auto screen = std::ranges::find(screens_, shown, &Screen::name);
        screen != screens_.end() && !screen->onShow) {
        screen->setOnShow(true, now);
        peer_.push("listen " + screen->id);
    }
    publish();
}

bool Screens::claim(const service::Display& pressed, const std::string& button) {
    const Reservation* winner = hub_.keys.winner(button, pressed.view().screen.get());
    if (pressed.name() != hub_.display || winner == nullptr || winner->client != clientId()) {
        return false;
    }
    const auto screen = std::ranges::find(screens_, winner->screen, &Screen::name);
    peer_.push("key " + winner->key + (screen != screens_.end() ? " " + screen->id : ""));
    return true;
}

} // namespace lcdctl::api::lcdproc
