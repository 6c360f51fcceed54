#include "app/state_store.hpp"

#include "base/file.hpp"
#include "log/log.hpp"
#include "service/changes.hpp"

#include <fmt/core.h>

#include <unistd.h>

#include <algorithm>
#include <cstdio>

namespace lcdctl::app {

namespace {

/// Half of the 200 ms that a crash may lose; the other half is for writing.
constexpr Milliseconds saveDelay = 100ms;

SavedDisplay savedFormOf(const scene::Scene& scene, const scene::Scene& configured, const Stamp& stamp) {
    return {stamp, service::changesOf(scene, configured, service::OwnedScreens::leaveOut, TimePoint{stamp.monotonic})};
}

scene::Scene restored(const service::Display& display, const SavedDisplay& saved) {
    const Stamp stamp = Stamp::now();
    return service::withChanges(display.scene(), saved.changes, stamp.since(saved.taken), display.settings(),
                                TimePoint{stamp.monotonic});
}

bool sameSharedScreens(const scene::Scene& one, const scene::Scene& other) {
    const auto isOwned = [](const scene::ScreenPtr& screen) { return screen->owner.has_value(); };
    auto first = one.screens;
    auto second = other.screens;
    std::erase_if(first, isOwned);
    std::erase_if(second, isOwned);
    return first == second;
}

/// Whether the file is out of the way.
bool setAside(const std::string& path, std::string_view why) {
    std::string aside;
    for (int number = 1; aside.empty() || ::access(aside.c_str(), F_OK) == 0; ++number) {
        aside = fmt::format("{}.aside-{}", path, number);
    }
    const bool moved = std::rename(path.c_str(), aside.c_str()) == 0;
    log::warning(fmt::format("not using the saved state in {}: {}; {}", path, why,
                             moved ? "it is set aside as " + aside : "it cannot be moved, so nothing will be saved"));
    return moved;
}

} // namespace

StateStore::StateStore(loop::Loop& loop, service::Service& service, const std::string& path)
    : service_{service}, timer_{loop, [this] { save(); }},
      watcher_{service, User::anyone, {.changed = [this] { saveSoon(); }}} {
    if (load(path)) {
        writer_.emplace(path);
    }
    unpark();
    takeSnapshots();
}

StateStore::~StateStore() {
    if (!isSaved()) {
        save();
    }
}

/// Whether the path is free to be written.
bool StateStore::load(const std::string& path) {
    if (::access(path.c_str(), F_OK) != 0) {
        return true;
    }
    try {
        SavedState state = parseState(readFile(path));
        // Saved requests are not checked against a display's size or wiring, so any display can test them.
        for (const auto& [name, saved] : state) {
            restored(*service_.displays().front(), saved);
        }
        parked_ = std::move(state);
        return true;
    } catch (const schema::Error& error) {
        return setAside(path, fmt::format("it is damaged: {}", error.what()));
    } catch (const std::runtime_error& error) {
        return setAside(path, error.what());
    }
}

void StateStore::park(const service::Display& display) {
    parked_[display.name()] = savedFormOf(display.scene(), display.configured(), Stamp::now());
}

void StateStore::unpark() {
    for (const auto& display : service_.displays()) {
        if (const auto kept = parked_.extract(display->name())) {
            try {
                service_.restore(display->name(), restored(*display, kept.mapped()));
            } catch (const schema::Error& error) {
                log::warning(fmt::format("cannot restore display '{}': {}", display->name(), error.what()));
            }
        }
    }
}

bool StateStore::isSaved() const {
    return std::ranges::equal(service_.displays(), saved_, [](const auto& display, const Snapshot& saved) {
        const auto& scene = display->scene();
        return display->name() == saved.name && scene.controls == saved.scene.controls &&
               scene.glyphs == saved.scene.glyphs && scene.notifications == saved.scene.notifications &&
               scene.expired == saved.scene.expired && sameSharedScreens(scene, saved.scene);
    });
}

void StateStore::takeSnapshots() {
    saved_.clear();
    for (const auto& display : service_.displays()) {
        saved_.push_back({display->name(), display->scene(), display->configured()});
    }
}

void StateStore::saveSoon() {
    if (!timer_.isSet() && !isSaved()) {
        timer_.setIn(saveDelay);
    }
}

void StateStore::save() {
    takeSnapshots();
    if (writer_) {
        writer_->write([parked = parked_, snapshots = saved_, stamp = Stamp::now()] {
            SavedState state = parked;
            for (const auto& [name, scene, configured] : snapshots) {
                state[name] = savedFormOf(scene, configured, stamp);
            }
            return formatState(state);
        });
    }
}

} // namespace lcdctl::app
