#pragma once

#include "scene/menu/address.hpp"
#include "scene/menu/menu.hpp"

namespace lcdctl::scene {

/// The value of a number, a text or an address while it is being changed.
struct Editor {
    /// Besides the characters, these can stand at a text's cursor: enter then ends the text there, or erases the
    /// character before.
    static constexpr char32_t endMark = U'\1';
    static constexpr char32_t eraseMark = U'\2';

    Editor() = default;
    explicit Editor(const Item& item);

    /// How many steps there are from one end of what `turn` changes to the other.
    [[nodiscard]] double span(const Item& item) const;
    /// Changes what is at the cursor. A number stops at its ends, unless it `wraps`.
    void turn(const Item& item, std::int64_t steps, bool wraps);
    /// False if there is no place further that way.
    bool moveCursor(const Item& item, int direction);
    /// True when the value is complete, and may be taken.
    bool enter(const Item& item);
    /// The item with this value.
    [[nodiscard]] Item applyTo(Item item) const;

    double number = 0;
    std::u32string text;
    char32_t atCursor = endMark;
    Address address;
    int cursor = 0;
    /// Why the last enter was not taken.
    std::string refusal;

    bool operator==(const Editor&) const = default;

private:
    void keepCharacter();
    void placeCursor(int place);
    bool enterInText(const Item& item);
};

/// `index` moved on round a ring of `count` places.
constexpr int around(std::int64_t index, std::int64_t count) {
    return static_cast<int>((index % count + count) % count);
}

} // namespace lcdctl::scene
