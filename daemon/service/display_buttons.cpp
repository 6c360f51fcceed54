#include "scene/menu/keys.hpp"
#include "scene/menu/navigator.hpp"
#include "service/display.hpp"

#include <algorithm>

namespace lcdctl::service {

/// A light that was switched off is not woken by a press, so it does not count.
bool Display::isDark(TimePoint now) const {
    const bool timedOut = settings_.backlightTimeout && now >= scene_.lightWoken + *settings_.backlightTimeout;
    return !scene_.controls.power || (scene_.controls.lit && timedOut && view_.light.brightness == 0);
}

/// False if no menu is open, or the button is not one of a menu's.
bool Display::pressInMenu(const ButtonPress& press, bool wasDark, TimePoint now) {
    const auto key = scene::keyOf(press.button);
    if (!key || scene_.menus.visits.empty()) {
        return false;
    }
    if (!mayPress(scene_.menus, *key, press.user)) {
        return true;
    }
    if (wasDark) {
        scene_.menus.visits.back().lastUse = now;
        return true;
    }
    repeating_ = press.press == Press::click ? "" : press.button;
    pressKey(scene_.menus, *key, press.press, settings_.size, now);
    return true;
}

Fields Display::press(const ButtonPress& press, const std::function<bool()>& offer, TimePoint now) {
    if (press.press == Press::repeat && (press.button != repeating_ || scene_.menus.visits.empty())) {
        return {};
    }
    const bool wasDark = isDark(now);
    edit({}, now).scene.lightWoken = now;
    repeating_.clear();
    if (pressInMenu(press, wasDark, now)) {
        return {{"button", press.button}, {"menu", true}};
    }

    Fields members{{"button", press.button}};
    const bool isClaimed =
        view_.screen && std::ranges::count(view_.screen->spec.fields.texts(field::buttons), press.button) > 0;
    if (isClaimed) {
        members.emplace_back("screen", view_.screen->name);
    }
    const bool isFree = press.press == Press::click && !offer() && !isClaimed;
    if (press.press != Press::click || !scene_.menus.visits.empty()) {
        return members;
    }
    if (!scene_.notifications.empty()) {
        scene_.dismiss(0, now);
    } else if (isFree && (press.button == "next" || press.button == "previous")) {
        rotation_.step(scene_, press.button == "next" ? 1 : -1, now);
    } else if (isFree && scene::keyOf(press.button) == scene::Key::enter && !wasDark &&
               mayPress(scene_.menus, scene::Key::enter, press.user)) {
        scene::Navigator{scene_.menus, now}.openMain();
        members.emplace_back("menu", true);
    }
    return members;
}

} // namespace lcdctl::service
