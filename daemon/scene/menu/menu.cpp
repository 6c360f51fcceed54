#include "scene/menu/menu.hpp"

#include "scene/named.hpp"

#include <algorithm>
#include <set>

namespace lcdctl::scene {

bool Item::opens() const {
    using enum ItemKind;
    return kind() != action && kind() != checkbox && kind() != choice && kind() != info;
}

std::string Item::label() const {
    return fields.has(field::item::label) ? fields.text(field::item::label) : name;
}

std::string Item::title() const {
    return fields.has(field::item::title) ? fields.text(field::item::title) : label();
}

double Item::least() const {
    return kind() == ItemKind::choice ? 0 : fields.number(field::item::min);
}

double Item::most() const {
    const auto last = static_cast<double>(fields.texts(field::item::choices).size()) - 1;
    return kind() == ItemKind::choice ? std::max(last, 0.0) : fields.number(field::item::max);
}

double Item::value() const {
    return std::clamp(fields.number(field::item::value), least(), most());
}

std::string Item::text() const {
    if (kind() != ItemKind::choice) {
        return fields.text(field::item::text);
    }
    const auto choices = fields.texts(field::item::choices);
    return choices.empty() ? "" : choices[static_cast<std::size_t>(value())];
}

const Item* Menu::find(std::string_view item) const {
    return findNamed(items, item);
}

bool Menu::isWithin(std::string_view item, std::string_view ancestor) const {
    return item == ancestor || (!item.empty() && isWithin(find(item)->parent, ancestor));
}

int Menu::depthOf(std::string_view item) const {
    return item.empty() ? 0 : 1 + depthOf(find(item)->parent);
}

void Menu::set(Item item) {
    setNamed(items, std::make_shared<const Item>(std::move(item)));
}

void Menu::remove(std::string_view item) {
    std::set<std::string> gone{std::string{item}};
    for (const ItemPtr& each : items) {
        if (gone.contains(each->parent)) {
            gone.insert(each->name);
        }
    }
    std::erase_if(items, [&](const ItemPtr& each) { return gone.contains(each->name); });
}

} // namespace lcdctl::scene
