#include "service/screen_edits.hpp"

#include "service/limits.hpp"
#include "service/region_fields.hpp"

#include <fmt/core.h>

#include <stdexcept>
#include <utility>

namespace lcdctl::service {

namespace {

using scene::Screen;

constexpr const char* mainScreen = "main";

void checkOwner(const Screen& screen, const Edit& edit) {
    if (screen.owner && screen.owner != edit.caller.id && !edit.caller.isRoot) {
        throw Error{
            Cause::notOwner,
            fmt::format("screen '{}' is owned by another client; only that one or root may change it", screen.name),
            "screen"};
    }
}

/// Where the scene keeps a screen that only the config can name; null for any other.
scene::ScreenPtr* specialScreen(const Value& name, const Edit& edit) {
    if (edit.origin != Origin::config) {
        return nullptr;
    }
    if (name == Value{idleScreen}) {
        return &edit.scene.idle;
    }
    return name == Value{goodbyeScreen} ? &edit.scene.goodbye : nullptr;
}

/// A copy of the request's screen to make changes to, or a new screen.
Screen draftOf(const Params& params, const Edit& edit) {
    if (const auto* special = specialScreen(params["screen"], edit)) {
        return *special ? **special : Screen{.name = params["screen"].as<std::string>()};
    }
    std::string name = params.name("screen").value_or(mainScreen);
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

scene::Region regionFrom(const std::string& name, scene::RegionSpec spec, const Screen& screen, const Edit& edit) {
    try {
        return scene::makeRegion(name, std::move(spec), edit.surface(), edit.now, screen.find(name));
    } catch (const std::invalid_argument& fault) {
        refuse("template", fmt::format("template: {}", fault.what()));
    }
}

void commitWrite(scene::RegionSpec spec, const Params& params, const Edit& edit) {
    if (params.integer("width") == 0) {
        refuse("width", fmt::format("1 to {}", edit.display.size.cols - spec.col), 0);
    }
    Screen screen = draftOf(params, edit);
    const std::size_t before = screen.regions.size();
    const std::string name = scene::writeName(spec.row, spec.col);
    screen.write(regionFrom(name, std::move(spec), screen, edit));
    if (screen.regions.size() > before) {
        edit.checkRoom(edit.scene.regionCount(), limits::regions, "regions");
    }
    commit(std::move(screen), edit);
}

void readCursor(hd44780::Cursor& cursor, const Params& params, const Edit& edit) {
    const auto style = params.keyword<CursorStyle>("cursor").value_or(styleOf(cursor));
    cursor.underline = style == CursorStyle::underline || style == CursorStyle::both;
    cursor.blink = style == CursorStyle::blink || style == CursorStyle::both;
    update(cursor.row, edit.row(params, "cursor_row"));
    update(cursor.col, edit.col(params, "cursor_col"));
}

void readOwner(Screen& screen, const Params& params, const Edit& edit) {
    const auto owned = params.flag("owned");
    if (owned == true && edit.origin != Origin::client) {
        refuse("owned", "only a client can own a screen");
    }
    if (owned == true && screen.name == mainScreen) {
        refuse("owned", "screen 'main' is shared by all clients and cannot be owned; choose another name");
    }
    if (owned) {
        screen.owner = *owned ? std::optional{edit.caller.id} : std::nullopt;
    }
}

} // namespace

const Screen& screenNamed(const std::string& name, const scene::Scene& scene, const DisplaySettings& display) {
    const Screen* screen = scene.find(name);
    if (screen == nullptr) {
        throw Error{Cause::notFound, fmt::format("display '{}' has no screen '{}'", display.name, name), "screen"};
    }
    return *screen;
}

void writeText(const Request& request, const Edit& edit) {
    const auto params =
        edit.read(request, words("row", "col", "text", "width", "align", "overflow", "ttl_ms", "screen"));
    params.require({"row", "col", "text"});
    commitWrite(readRegion({}, params, edit), params, edit);
}

void writeBar(const Request& request, const Edit& edit) {
    const auto params = edit.read(request, words("row", "col", "width", "percent", "ttl_ms", "screen"));
    params.require({"row", "col", "width", "percent"});
    const double percent = *params.number("percent");
    if (percent < 0 || percent > 100) {
        refuse("percent", "0 to 100", params["percent"]);
    }
    commitWrite(readRegion({.kind = scene::Kind::bar, .value = percent}, params, edit), params, edit);
}

void clearScreen(const Request& request, const Edit& edit) {
    const auto params = edit.read(request, words("row", "screen"));
    const auto row = edit.row(params, "row");
    if (edit.scene.find(params.name("screen").value_or(mainScreen)) == nullptr) {
        return;
    }
    Screen screen = draftOf(params, edit);
    if (row) {
        screen.clearRow(*row, {edit.surface(), edit.now, edit.now, edit.readings});
    } else {
        screen.regions.clear();
    }
    commit(std::move(screen), edit);
}

void queueNotification(const Request& request, const Edit& edit) {
    const auto params = edit.read(request, words("text", "duration_ms"));
    params.require({"text"});
    std::string text = *params.text("text");
    const auto duration = params.duration("duration_ms", 1ms).value_or(0ms);
    if (text.empty()) {
        refuse("text", "a notification needs some text");
    }
    edit.checkRoom(edit.scene.notifications.size(), limits::notifications, "waiting notifications");
    if (const auto left = params.duration("expires_in_ms"); left != 0ms) {
        edit.scene.notify(std::move(text), left.value_or(duration), edit.surface(), edit.now);
    }
}

void setScreen(const Request& request, const Edit& edit) {
    const auto params = edit.read(
        request, words("screen", "priority", "duration_ms", "ttl_ms", "owned", "cursor", "cursor_row", "cursor_col"));
    params.require({"screen"});
    constexpr Milliseconds shortestTurn = 20ms;
    Screen screen = draftOf(params, edit);
    update(screen.spec.priority, params.keyword<scene::Priority>("priority"));
    update(screen.spec.duration,
           params.duration("duration_ms", params.integer("duration_ms") == 0 ? 0ms : shortestTurn));
    update(screen.spec.ttl, params.duration("ttl_ms"));
    readCursor(screen.spec.cursor, params, edit);
    readOwner(screen, params, edit);
    screen.expires = edit.expiry(params, screen.spec.ttl);
    commit(std::move(screen), edit);
}

void removeScreen(const Request& request, const Edit& edit) {
    const auto params = edit.read(request, words("screen"));
    params.require({"screen"});
    const std::string name = *params.name("screen");
    checkOwner(screenNamed(name, edit.scene, edit.display), edit);
    edit.scene.remove(name);
}

void setRegion(const Request& request, const Edit& edit) {
    const auto params = edit.read(request, regionSetFields);
    params.require({"region"});
    const std::string name = *params.name("region");
    Screen screen = draftOf(params, edit);
    const scene::Region* old = screen.find(name);
    if (old == nullptr) {
        edit.checkRoom(edit.scene.regionCount(), limits::regions, "regions");
    }
    auto region =
        regionFrom(name, readRegion(old != nullptr ? old->spec : scene::RegionSpec{}, params, edit), screen, edit);
    region.expires = edit.expiry(params, region.spec.ttl);
    if (region.expires != never && specialScreen(screen.name, edit) != nullptr) {
        refuse("ttl_ms", "the idle and goodbye screens do not expire");
    }
    screen.set(std::move(region));
    commit(std::move(screen), edit);
}

void removeRegion(const Request& request, const Edit& edit) {
    const auto params = edit.read(request, words("screen", "region"));
    params.require({"region"});
    const std::string name = *params.name("region");
    Screen screen = screenNamed(params.name("screen").value_or(mainScreen), edit.scene, edit.display);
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
