#include "service/screen_edits.hpp"

#include "service/region_fields.hpp"

#include <fmt/core.h>

#include <utility>

namespace lcdctl::service {

namespace {

using scene::Screen;

void checkOwner(const Screen& screen, const Edit& edit) {
    if (screen.owner && screen.owner != edit.caller.id && !edit.caller.isRoot) {
        throw Error{
            Cause::notOwner,
            fmt::format("screen '{}' is owned by another client; only that one or root may change it", screen.name),
            "screen"};
    }
}

/// Where the scene keeps a screen that only the config can name; null for any other.
scene::ScreenPtr* specialScreen(std::string_view name, const Edit& edit) {
    if (name == idleScreen) {
        return &edit.scene.idle;
    }
    return name == goodbyeScreen ? &edit.scene.goodbye : nullptr;
}

/// A copy of the request's screen to make changes to, or a new screen.
Screen draftOf(const Values& given, const Edit& edit) {
    std::string name = given.text(field::screen);
    if (const auto* special = specialScreen(name, edit)) {
        return *special ? **special : Screen{.name = std::move(name)};
    }
    if (const Screen* screen = edit.scene.find(name)) {
        checkOwner(*screen, edit);
        return *screen;
    }
    edit.checkRoom(edit.scene.screens.size(), limits::screens, "screens");
    return {.name = std::move(name)};
}

/// Any change shows that the screen's client is alive, so its time to live starts again.
void commit(Screen screen, const Edit& edit) {
    if (auto* special = specialScreen(screen.name, edit)) {
        *special = std::make_shared<const Screen>(std::move(screen));
        return;
    }
    if (edit.origin != Origin::savedState) {
        screen.expires = scene::expiryOf(screen.spec.ttl, edit.now);
    }
    edit.scene.set(std::move(screen));
}

void commitWrite(Values fields, const Values& given, const Edit& edit) {
    fields = updatedRegion(std::move(fields), given, edit);
    const auto row = static_cast<int>(given.integer(field::row));
    const auto col = static_cast<int>(given.integer(field::col));
    if (given[field::width] == Value{0}) {
        refuse(field::width, fmt::format("1 to {}", edit.display.size.cols - col), 0);
    }
    Screen screen = draftOf(given, edit);
    const std::size_t before = screen.regions.size();
    const std::string name = scene::writeName(row, col);
    screen.write(scene::makeRegion(name, std::move(fields), edit.surface(), edit.now, screen.find(name)));
    if (screen.regions.size() > before) {
        edit.checkRoom(edit.scene.regionCount(), limits::regions, "regions");
    }
    commit(std::move(screen), edit);
}

void readOwner(Screen& screen, bool owned, const Edit& edit) {
    if (owned && edit.origin != Origin::client) {
        refuse(field::owned, "only a client can own a screen");
    }
    if (owned && defaultOf(field::screen) == Value{screen.name}) {
        refuse(field::owned, "screen 'main' is shared by all clients and cannot be owned; choose another name");
    }
    screen.owner = owned ? std::optional{edit.caller.id} : std::nullopt;
}

} // namespace

const Screen& screenNamed(const std::string& name, const scene::Scene& scene, const DisplaySettings& display) {
    const Screen* screen = scene.find(name);
    if (screen == nullptr) {
        throw Error{Cause::notFound, fmt::format("display '{}' has no screen '{}'", display.name, name), "screen"};
    }
    return *screen;
}

void writeText(const Values& given, const Edit& edit) {
    commitWrite({}, given, edit);
}

void writeBar(const Values& given, const Edit& edit) {
    Values bar;
    bar.set(field::kind, "bar");
    bar.set(field::value, given[field::percent]);
    commitWrite(std::move(bar), given, edit);
}

void clearScreen(const Values& given, const Edit& edit) {
    edit.checkCell(given, field::row, field::col);
    if (edit.scene.find(given.text(field::screen)) == nullptr) {
        return;
    }
    Screen screen = draftOf(given, edit);
    if (given.has(field::row)) {
        screen.clearRow(static_cast<int>(given.integer(field::row)),
                        {edit.surface(), edit.now, edit.now, edit.readings});
    } else {
        screen.regions.clear();
    }
    commit(std::move(screen), edit);
}

void queueNotification(const Values& given, const Edit& edit) {
    const std::string text = given.text(field::text);
    if (text.empty()) {
        refuse(field::text, "a notification needs some text");
    }
    edit.checkRoom(edit.scene.notifications.size(), limits::notifications, "waiting notifications");
    if (given[field::expiresIn] != Value{0}) {
        const auto duration = given.duration(given.has(field::expiresIn) ? field::expiresIn : field::alertDuration);
        edit.scene.notify(text, duration, edit.surface(), edit.now);
    }
}

void setScreen(const Values& given, const Edit& edit) {
    Screen screen = draftOf(given, edit);
    edit.checkCell(given, field::cursorRow, field::cursorCol);
    if (given.has(field::owned)) {
        readOwner(screen, given.flag(field::owned), edit);
    }
    Values fields = screen.spec.fields;
    fields.update(field::ofScreens, given);
    screen.spec = scene::ScreenSpec{std::move(fields)};
    screen.expires = edit.expiry(given, screen.spec.ttl);
    commit(std::move(screen), edit);
}

void removeScreen(const Values& given, const Edit& edit) {
    const std::string name = given.text(field::screen);
    checkOwner(screenNamed(name, edit.scene, edit.display), edit);
    edit.scene.remove(name);
}

void setRegion(const Values& given, const Edit& edit) {
    const std::string name = given.text(field::region);
    Screen screen = draftOf(given, edit);
    const scene::Region* old = screen.find(name);
    if (old == nullptr) {
        edit.checkRoom(edit.scene.regionCount(), limits::regions, "regions");
    }
    Values fields = updatedRegion(old != nullptr ? old->spec.fields : Values{}, given, edit);
    auto region = scene::makeRegion(name, std::move(fields), edit.surface(), edit.now, old);
    region.expires = edit.expiry(given, region.spec.fields.duration(field::ttl));
    if (region.expires != never && specialScreen(screen.name, edit) != nullptr) {
        refuse(field::ttl, "the idle and goodbye screens do not expire");
    }
    screen.set(std::move(region));
    commit(std::move(screen), edit);
}

void removeRegion(const Values& given, const Edit& edit) {
    const std::string name = given.text(field::region);
    Screen screen = screenNamed(given.text(field::screen), edit.scene, edit.display);
    checkOwner(screen, edit);
    if (screen.find(name) == nullptr) {
        throw Error{Cause::notFound, fmt::format("screen '{}' has no region '{}'", screen.name, name), "region"};
    }
    screen.remove(name);
    commit(std::move(screen), edit);
}

void setPainter(const std::string& screenName, std::shared_ptr<const scene::Painter> painter, const Edit& edit) {
    Screen screen = screenNamed(screenName, edit.scene, edit.display);
    checkOwner(screen, edit);
    screen.painter = std::move(painter);
    commit(std::move(screen), edit);
}

} // namespace lcdctl::service
