#include "schema/methods.hpp"

#include "schema/menus.hpp"

#include <algorithm>
#include <cassert>
#include <type_traits>

namespace lcdctl::schema {

namespace {

template <class Row = Field>
std::vector<Row> joined(std::vector<Row> all, std::span<const std::type_identity_t<Row>> more) {
    all.insert(all.end(), more.begin(), more.end());
    return all;
}

/// For clients that need not know of screens and regions.
std::vector<Method> simpleMethods() {
    using namespace field;
    using enum Effect;
    constexpr Field atRow = required(redefined(row, "The row"));
    constexpr Field atCol = required(redefined(col, "The column"));
    constexpr Field step =
        redefined(interval, "The time between two steps of scrolling; by default scroll_interval in the config");
    return {
        {"print",
         change,
         {required(text), align,
          redefined(overflow, "What to do with text that does not fit. The default is wrap if the text has one line, "
                              "and scroll if it has several"),
          step, ttl, forTime, screen, tail},
         "Replaces all of a screen with text, as [`lcdctl print`](screens.md#print) does"},
        {"write",
         change,
         {atRow, atCol, required(text),
          redefined(width, "Give the text exactly this many cells, padding a shorter text with blanks"), align,
          overflow, step, ttl, forTime, screen},
         "Puts text at a cell, as [`lcdctl write`](screens.md#write) does"},
        {"bar",
         change,
         {atRow, atCol, required(redefined(width, "Its length in cells")), required(percent), ttl, forTime, screen},
         "Draws a horizontal bar, which replaces the last write or bar that began at the same cell"},
        {"clear", change, {redefined(row, "Only this row"), screen}, "Empties a screen, or one row of it"},
        {.name = "notify",
         .effect = change,
         .fields = {required(text), alertDuration, alertName, untilDismissed, flash},
         .help = "Queues a [notification](screens.md#notifications)",
         .stored = true},
        {"dismiss",
         change,
         {redefined(alertName, "The name of the notification to end; by default the notification that is showing"),
          all},
         "Ends a notification, if there is one"},
    };
}

std::vector<Method> fullMethods() {
    using namespace field;
    using enum Effect;
    constexpr Field theScreen = required(redefined(screen, "The screen"));
    return {
        {.name = "screen.set",
         .effect = change,
         .fields = joined({theScreen}, ofScreens),
         .help = "Creates or changes a screen",
         .stored = true},
        {"screen.remove", change, {theScreen}, "Removes a screen and its regions"},
        {"screen.show",
         change,
         {theScreen},
         "Shows a screen now, for as long as one of its [turns](screens.md#screens) lasts"},
        {.name = "screen.list",
         .effect = query,
         .help = R"(Gives `{"screens":[...]}`. Each has its fields, `shown` (true or false) and `regions` (a count))",
         .listing = true},
        {.name = "region.set",
         .effect = change,
         .fields = joined(joined({required(region), screen}, commonRegionFields), kindFields()),
         .help = "Creates or changes a region. Creates the screen too, if need be",
         .stored = true},
        {"region.remove", change, {required(region), screen}, "Removes a region"},
        {.name = "region.list",
         .effect = query,
         .fields = {redefined(screen, "Only this screen")},
         .help = R"(Gives `{"regions":[...]}`, each with `screen`, `region` and its fields. The last is on top)",
         .listing = true},
        {.name = "display.set",
         .effect = change,
         .fields = {power, backlight, color, contrast},
         .help = "Switches the display on or off, and sets the backlight, its colour and the contrast",
         .stored = true},
        {.name = "glyph.set",
         .effect = change,
         .fields = {required(character), glyphRows, code},
         .help = "Sets the dots that are drawn for a character: its [glyph](text.md#your-own-glyphs)",
         .stored = true},
        {"glyph.remove", change, {required(character)}, "Gives a character its usual look again"},
        {.name = "glyph.list",
         .effect = query,
         .help = R"(Gives your own glyphs, as `{"glyphs":[...]}`)",
         .listing = true},
        {"show", report, {dots}, "Gives [what the display shows](#show)"},
        {"status",
         report,
         {},
         "Gives [the status](#status) of every display, or only of the display that `display` names"},
        {.name = "subscribe",
         .effect = query,
         .fields = {events},
         .help = "Asks for the [events](#events) of every display, or only of `display`. Replaces this connection's "
                 "last subscription",
         .local = true},
    };
}

std::vector<Method> menuMethods() {
    using namespace field;
    using enum Effect;
    return {
        {"menu.set", change, joined({menu::name}, menu::all),
         "Creates or changes a [menu](menus.md), which is removed when this connection closes"},
        {"menu.remove", change, {menu::name}, "Removes a menu and its items"},
        {"menu.open",
         change,
         {menu::name, redefined(item::name, "The item to open; by default the top of the menu")},
         "Opens a menu, at its top level or at `item`"},
        {"menu.close", change, {menu::name}, "Closes a menu, if it is open"},
        {"item.set", change,
         joined(joined({menu::name, required(item::name), item::parent}, item::presentation), item::contents),
         "Creates or changes an item of a menu"},
        {"item.remove",
         change,
         {menu::name, required(item::name)},
         "Removes an item. If the item is a submenu, also removes everything in it"},
        {.name = "item.list",
         .effect = query,
         .fields = {menu::name, redefined(item::name, "Only this item")},
         .help = R"(Gives `{"items":[...]}`: all the items or only `item`, each with its fields and its present value)",
         .listing = true},
        {.name = "press",
         .effect = change,
         .fields = {required(button), hold},
         .help = "Acts as a press of a [button](buttons.md)",
         .local = true},
    };
}

std::vector<Method> dashboardMethods() {
    using namespace field;
    using enum Effect;
    return {
        {.name = "value.set",
         .effect = change,
         .fields = {valueName, valueText, valueTtl, valueOwned},
         .help = "Sets a [named value](dashboard.md#values) to `text`. Templates show that text for `{value:NAME}`",
         .stored = true},
        {"value.remove", change, {valueName}, "Removes a named value, if it is set"},
        {.name = "value.list",
         .effect = query,
         .help = R"(Gives the named values, as `{"values":[...]}`)",
         .listing = true},
        {.name = "binding.set",
         .effect = change,
         .fields = {binding, required(button), holdTime, holdLabel},
         .help = "Makes a [binding](buttons.md#bindings): a press or a hold of the button sends `binding.fired` to "
                 "this connection",
         .local = true},
        {.name = "binding.remove", .effect = change, .fields = {binding}, .help = "Removes a binding", .local = true},
    };
}

/// A new field goes before the one that follows it in its kind, so that related fields stay together in the help.
std::vector<Field> collectKindFields() {
    std::vector<Field> all;
    for (const KindRow& kind : kinds) {
        auto place = all.end();
        for (std::size_t left = kind.fields.size(); left > 0; --left) {
            const Field& row = kind.fields[left - 1];
            const auto known = std::ranges::find(all, row.name, &Field::name);
            place = known != all.end() ? known : all.insert(place, row);
            assert(place->storedAs.empty()); // A request gives each field by its name.
            place->isKindSpecific = true;
        }
    }
    return all;
}

} // namespace

std::span<const Method> methods() {
    static const std::vector<Method> rows =
        joined(joined(joined(simpleMethods(), fullMethods()), menuMethods()), dashboardMethods());
    return rows;
}

const Method* findMethod(std::string_view name) {
    const auto found = std::ranges::find(methods(), name, &Method::name);
    return found != methods().end() ? &*found : nullptr;
}

FieldList commonFields(const Method& method) {
    static constexpr std::array common{field::display, field::sync, field::age};
    return FieldList{common}.first(method.effect == Effect::change ? common.size() : 1);
}

FieldList kindFields() {
    static const std::vector<Field> all = collectKindFields();
    return all;
}

std::vector<std::string_view> kindsWith(const Field& field) {
    std::vector<std::string_view> names;
    for (const KindRow& kind : kinds) {
        if (findField(kind.fields, field.name) != nullptr) {
            names.push_back(kind.name);
        }
    }
    return names;
}

} // namespace lcdctl::schema
