#pragma once

#include "schema/regions.hpp"

/// The fields of menus, their items, and presses.
namespace lcdctl::schema {

enum class ItemKind { action, menu, checkbox, choice, slider, number, text, address, info };
template <>
inline constexpr auto keywords<ItemKind> =
    words("action", "menu", "checkbox", "choice", "slider", "number", "text", "address", "info");

enum class CheckState { off, on, gray };
template <>
inline constexpr auto keywords<CheckState> = words("off", "on", "gray");

/// What `next` and `back` take besides the name of an item. Of these, `start` takes only `(top)`.
namespace link {
constexpr std::string_view stay = "(stay)";
constexpr std::string_view up = "(up)";
constexpr std::string_view close = "(close)";
constexpr std::string_view top = "(top)";
} // namespace link

namespace field {

inline constexpr Field button{
    .name = "button", .type = Type::name, .help = "The button's name, such as next or enter", .placeholder = "BUTTON"};
inline constexpr Field hold{.name = "hold", .type = Type::flag, .help = "Act as if the button had been held down"};

namespace menu {
inline constexpr Field name{.name = "menu", .type = Type::name, .help = "The menu", .required = true};
inline constexpr Field title{.name = "title",
                             .type = Type::text,
                             .help = "The menu's heading, which is also its entry in the list of all menus"};
inline constexpr Field timeout{.name = "timeout_ms",
                               .type = Type::duration,
                               .help = "Close the menu if no button is pressed for this long; 0 means no limit. The "
                                       "default is menu_timeout in the config"};
inline constexpr Field listed{
    .name = "listed",
    .type = Type::toggle,
    .help = "If true, the enter button can open the menu. If false, only the method menu.open can",
    .initial = true};
inline constexpr Field start{
    .name = "start",
    .type = Type::text,
    .help = "Makes the enter button open this menu directly, even if other menus are on offer. Give '(top)' to open "
            "the top level, or an item's name to open that item. An empty text undoes this"};

inline constexpr std::array all{title, timeout, listed, start};
} // namespace menu

namespace item {
inline constexpr Field name{.name = "item", .type = Type::name, .help = "The item; its name is unique in its menu"};
inline constexpr Field parent{
    .name = "parent",
    .type = Type::name,
    .help = "The submenu to add a new item to; by default the menu's top level. The item is added at the end"};
inline constexpr Field kind{.name = "kind",
                            .type = Type::keyword,
                            .help = "The kind of item",
                            .keywords = keywords<ItemKind>,
                            .initial = "action"};
inline constexpr Field label{
    .name = "label", .type = Type::text, .help = "The text of the item's row; by default the item's name"};
inline constexpr Field title{
    .name = "title",
    .type = Type::text,
    .help = "The heading while the user is in this submenu or is editing this item; by default the item's label"};
inline constexpr Field hidden{
    .name = "hidden",
    .type = Type::toggle,
    .help = "If true, the menu has no row for the item. Another item's field next or back can still lead to this item",
    .initial = false};
inline constexpr Field next{
    .name = "next",
    .type = Type::text,
    .help =
        "Where the menu goes once the user has picked this item or accepted its value. Give another item's name, "
        "'(stay)' to stay here, '(up)' to go up one level, '(top)' for the top level, or '(close)' to close the menu"};
inline constexpr Field back{
    .name = "back",
    .type = Type::text,
    .help = "Where the menu goes when the user goes back from this item. Takes the same values as the field next"};

inline constexpr Field state{.name = "state",
                             .type = Type::keyword,
                             .help = "A checkbox's state",
                             .keywords = keywords<CheckState>,
                             .initial = "off"};
inline constexpr Field tristate{.name = "tristate",
                                .type = Type::toggle,
                                .help = "If true, presses step a checkbox through three states: off, on and gray",
                                .initial = false};
inline constexpr Field choices{
    .name = "choices",
    .type = Type::texts,
    .help = "The texts that an item of kind choice offers. Together they may have at most 2,048 characters",
    .range = Range{0, limits::menuItems}};
inline constexpr Field value{.name = "value",
                             .type = Type::number,
                             .help = "The value of a number or a slider. For an item of kind choice, the index of the "
                                     "selected text, counting from 0",
                             .placeholder = "N"};
inline constexpr Field min{
    .name = "min", .type = Type::number, .help = "The smallest number that the user can choose", .initial = 0};
inline constexpr Field max{
    .name = "max", .type = Type::number, .help = "The largest number that the user can choose", .initial = 100};
inline constexpr Field step{
    .name = "step", .type = Type::number, .help = "How much one press adds or subtracts", .initial = 1};
inline constexpr Field minLabel{
    .name = "min_label", .type = Type::text, .help = "The text to the left of a slider's bar"};
inline constexpr Field maxLabel{
    .name = "max_label", .type = Type::text, .help = "The text to the right of a slider's bar"};
inline constexpr Field text{.name = "text",
                            .type = Type::text,
                            .help = "The value of an item of kind text or address. For the kind info, the text to show",
                            .excludes = "template"};
inline constexpr Field textTemplate{
    .name = "template",
    .type = Type::text,
    .help = "For an item of kind info: text with placeholders such as {ip}, which replaces the field text",
    .excludes = "text"};
inline constexpr Field characters{.name = "characters",
                                  .type = Type::text,
                                  .help = "The characters to choose from, in this order; by default all of ASCII"};
inline constexpr Range lengths{0, 1000};
inline constexpr Field minLength{.name = "min_length",
                                 .type = Type::integer,
                                 .help = "The fewest characters that the user may enter",
                                 .range = lengths,
                                 .initial = 0};
inline constexpr Field maxLength{.name = "max_length",
                                 .type = Type::integer,
                                 .help = "The most characters that the user may enter",
                                 .range = lengths,
                                 .initial = 64};
inline constexpr Field mask{.name = "mask",
                            .type = Type::text,
                            .help = "Show this character instead of each character entered, as for a password",
                            .placeholder = "CHAR"};
inline constexpr Field ipv6{.name = "ipv6", .type = Type::toggle, .help = "The address is IPv6", .initial = false};

/// Fields that a client may change without cancelling the user's edit.
inline constexpr std::array presentation{label, title, hidden, next, back, minLabel, maxLabel};
inline constexpr std::array contents{kind, state,        tristate,   choices,   value,     min,  max, step,
                                     text, textTemplate, characters, minLength, maxLength, mask, ipv6};
} // namespace item

} // namespace field
} // namespace lcdctl::schema
