#include "api/dbus/screen_object.hpp"

#include "service/describe.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace lcdctl::dbus {

ScreenObject::ScreenObject(sdbus::IConnection& connection, std::string objectPath, const scene::Screen& screen,
                           bool shown)
    : Object{connection, std::move(objectPath)}, description_{service::describe(screen)}, shown_{shown} {
    announce();
}

bool ScreenObject::updateChildren(const scene::ScreenPtr& screen, bool shown, ObjectBudget& budget) {
    if (screen == reached_ && shown == shown_) {
        return true;
    }
    if (!budget.take()) {
        return false;
    }
    reached_ = nullptr;
    update(*screen, shown);
    if (!setRegions(*screen, budget) || !prune(regions_, screen->regions, budget)) {
        return false;
    }
    reached_ = screen;
    return true;
}

bool ScreenObject::introduce(const scene::Screen& screen, const std::string& region) {
    if (region.empty() || regions_.contains(region)) {
        return false;
    }
    const auto found = std::ranges::find(screen.regions, region, &scene::Region::name);
    if (found != screen.regions.end()) {
        reached_ = nullptr;
        add(*found);
    }
    return found != screen.regions.end();
}

void ScreenObject::add(const scene::RegionPtr& region) {
    regions_.try_emplace(region->name, getObject().getConnection(), childPath(path(), "region", region->name), Name(),
                         region);
}

bool ScreenObject::removeChildren(ObjectBudget& budget) {
    reached_ = nullptr;
    return prune(regions_, std::vector<scene::RegionPtr>{}, budget);
}

void ScreenObject::update(const scene::Screen& screen, bool shown) {
    static constexpr auto properties =
        std::to_array<Property>({{"Priority", "priority"}, {"Owned", "owned"}, {"Fields"}});
    const auto before = std::exchange(description_, service::describe(screen));
    auto changed = changedProperties(properties, before, description_);
    if (std::exchange(shown_, shown) != shown) {
        changed.emplace_back("Shown");
    }
    signal(changed);
}

bool ScreenObject::setRegions(const scene::Screen& screen, ObjectBudget& budget) {
    for (const auto& region : screen.regions) {
        const auto found = regions_.find(region->name);
        if (found != regions_.end() && found->second.region() == region) {
            continue;
        }
        if (!budget.take()) {
            return false;
        }
        if (found != regions_.end()) {
            found->second.update(region);
        } else {
            add(region);
        }
    }
    return true;
}

} // namespace lcdctl::dbus
