#include "scene/menu/editor.hpp"

#include "base/encoding.hpp"

#include <algorithm>
#include <cmath>

namespace lcdctl::scene {

namespace {

constexpr std::u32string_view asciiInEditingOrder =
    U"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 .-_/@:,!?#$%&*+=\"'()<>[]{}\\^`|~;";

/// What can stand at the cursor, each once. Erasing is one step back from the end.
std::u32string symbolsOf(const Item& item, int cursor) {
    std::u32string symbols{Editor::endMark};
    const std::u32string given = toCodePoints(item.fields.text(field::item::characters));
    for (const char32_t character : item.fields.has(field::item::characters) ? given : asciiInEditingOrder) {
        if (character >= U' ' && cursor < item.fields.integer(field::item::maxLength) &&
            symbols.find(character) == std::u32string::npos) {
            symbols += character;
        }
    }
    return cursor > 0 ? symbols + Editor::eraseMark : symbols;
}

double stepped(const Item& item, double number, std::int64_t steps, bool wraps) {
    if (wraps && number == (steps > 0 ? item.most() : item.least())) {
        return steps > 0 ? item.least() : item.most();
    }
    // Without rounding, ten steps of 0.1 would not come to 1.
    constexpr double finest = 1e6;
    number += static_cast<double>(steps) * item.fields.number(field::item::step);
    number = std::abs(number) < 1e9 ? std::round(number * finest) / finest : number;
    return std::clamp(number, item.least(), item.most());
}

} // namespace

Editor::Editor(const Item& item) : number{item.value()} {
    if (item.kind() == ItemKind::text) {
        text = toCodePoints(item.text());
        placeCursor(static_cast<int>(text.size()));
    } else if (item.kind() == ItemKind::address) {
        address = *Address::parse(item.text(), item.fields.flag(field::item::ipv6));
    }
}

double Editor::span(const Item& item) const {
    if (item.kind() == ItemKind::text || item.kind() == ItemKind::address) {
        return item.kind() == ItemKind::text ? 0 : address.partValues();
    }
    const double step = item.fields.number(field::item::step);
    return step > 0 ? (item.most() - item.least()) / step : 0;
}

void Editor::turn(const Item& item, std::int64_t steps, bool wraps) {
    if (item.kind() == ItemKind::text) {
        const std::u32string symbols = symbolsOf(item, cursor);
        const auto place = symbols.find(atCursor);
        atCursor =
            symbols[around(static_cast<int>(place == std::u32string::npos ? 0 : place) + steps, std::ssize(symbols))];
    } else if (item.kind() == ItemKind::address) {
        address.parts[cursor] = around(address.parts[cursor] + steps, address.partValues());
    } else {
        number = stepped(item, number, steps, wraps);
    }
}

void Editor::keepCharacter() {
    if (atCursor >= U' ') {
        text.replace(cursor, 1, 1, atCursor);
    }
}

void Editor::placeCursor(int place) {
    cursor = place;
    atCursor = place < std::ssize(text) ? std::max(text[place], U' ') : endMark;
}

bool Editor::moveCursor(const Item& item, int direction) {
    keepCharacter();
    const auto last = item.kind() == ItemKind::text ? std::ssize(text) : std::ssize(address.parts) - 1;
    if (cursor + direction < 0 || cursor + direction > last) {
        return false;
    }
    placeCursor(cursor + direction);
    return true;
}

bool Editor::enter(const Item& item) {
    return item.kind() == ItemKind::text ? enterInText(item) : !moveCursor(item, 1);
}

bool Editor::enterInText(const Item& item) {
    if (atCursor == eraseMark) {
        text.erase(cursor - 1, 1);
        placeCursor(cursor - 1);
        atCursor = cursor > 0 ? eraseMark : atCursor;
    } else if (atCursor != endMark) {
        moveCursor(item, 1);
    } else if (cursor < item.fields.integer(field::item::minLength)) {
        refusal = "Too short";
    } else {
        text.resize(cursor);
        return true;
    }
    return false;
}

Item Editor::applyTo(Item item) const {
    if (item.kind() == ItemKind::text) {
        item.fields.set(field::item::text, fromCodePoints(text));
    } else if (item.kind() == ItemKind::address) {
        item.fields.set(field::item::text, address.format(false));
    } else {
        item.fields.set(field::item::value, schema::plainNumber(number));
    }
    return item;
}

} // namespace lcdctl::scene
