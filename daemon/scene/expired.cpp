#include "scene/expired.hpp"

#include <algorithm>
#include <utility>

namespace lcdctl::scene {

const Expired* ExpiredList::find(std::string_view screen, std::string_view region) const {
    const auto found = std::ranges::find_if(
        *entries_, [&](const Entry& each) { return each->region == region && each->screen == screen; });
    return found != entries_->end() ? found->get() : nullptr;
}

void ExpiredList::add(Expired expired) {
    forget(expired.screen, expired.region);
    auto entries = *entries_;
    entries.push_back(std::make_shared<const Expired>(std::move(expired)));
    entries_ = std::make_shared<const std::vector<Entry>>(std::move(entries));
}

void ExpiredList::forget(std::string_view screen, std::string_view region) {
    forgetIf([&](const Expired& each) { return each.region == region && each.screen == screen; });
}

void ExpiredList::forgetIf(const std::function<bool(const Expired&)>& predicate) {
    const auto goes = [&](const Entry& each) { return predicate(*each); };
    if (std::ranges::any_of(*entries_, goes)) {
        auto entries = *entries_;
        std::erase_if(entries, goes);
        entries_ = std::make_shared<const std::vector<Entry>>(std::move(entries));
    }
}

void ExpiredList::trim(std::size_t screens, std::size_t regions) {
    std::vector<Entry> kept;
    for (std::size_t left = entries_->size(); left > 0; --left) {
        const Entry& entry = (*entries_)[left - 1];
        if (std::size_t& room = entry->region.empty() ? screens : regions; room > 0) {
            --room;
            kept.push_back(entry);
        }
    }
    if (kept.size() < entries_->size()) {
        entries_ = std::make_shared<const std::vector<Entry>>(kept.rbegin(), kept.rend());
    }
}

} // namespace lcdctl::scene
