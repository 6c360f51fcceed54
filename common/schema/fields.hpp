#pragma once

#include "schema/color.hpp"
#include "schema/field.hpp"
#include "schema/keywords.hpp"

/// The fields of the methods. Those of regions are in regions.hpp.
namespace lcdctl::schema::field {

// Every method takes `display`, and every change takes `sync` and `age_ms`.

inline constexpr Field display{
    .name = "display", .type = Type::name, .help = "Which display; the first in the config by default"};
inline constexpr Field sync{.name = "sync", .type = Type::flag, .help = "Return when the change is on the display"};
inline constexpr Field age{.name = "age_ms", .type = Type::duration, .help = "How long ago the change was first made"};

// In saved state only.

inline constexpr Field expired{.name = "expired", .type = Type::flag, .help = "It has expired, and is only remembered"};
inline constexpr Field configured{.name = "configured",
                                  .type = Type::flag,
                                  .help = "It changes what the config made, and counts only while the config has that"};
inline constexpr Field expiresIn{
    .name = "expires_in_ms", .type = Type::duration, .help = "What is left of a time to live"};

// Screens.

inline constexpr Field screen{.name = "screen", .type = Type::name, .help = "Which screen", .initial = "main"};
inline constexpr Field priority{.name = "priority",
                                .type = Type::keyword,
                                .help = "The screen's priority. The display shows the screen with the highest "
                                        "priority, and never an empty or hidden screen",
                                .keywords = keywords<Priority>,
                                .initial = "normal"};
inline constexpr Field turnDuration{
    .name = "duration_ms",
    .type = Type::duration,
    .help = "How long the screen's turn lasts, when screens of equal priority take turns",
    .range = visibleTime,
    .initial = 0,
    .zeroMeans = "screen_duration in the config, or longer if text needs time to scroll by"};
inline constexpr Field ttl{.name = "ttl_ms",
                           .type = Type::duration,
                           .help = "The time to live: what you set is removed this long after its last change",
                           .initial = 0,
                           .zeroMeans = "never"};
inline constexpr Field owned{.name = "owned",
                             .type = Type::toggle,
                             .help = "If true, the screen is removed when this connection closes, and only this "
                                     "connection or root may change it. The screen named main cannot be owned",
                             .initial = false,
                             .apiOnly = true};
inline constexpr Field cursor{.name = "cursor",
                              .type = Type::keyword,
                              .help = "How the cursor looks",
                              .keywords = keywords<CursorStyle>,
                              .initial = "off"};
inline constexpr Field cursorRow{
    .name = "cursor_row", .type = Type::integer, .help = "The cursor's row", .initial = 0, .placeholder = "ROW"};
inline constexpr Field cursorCol{
    .name = "cursor_col", .type = Type::integer, .help = "The cursor's column", .initial = 0, .placeholder = "COL"};
inline constexpr Field buttons{.name = "buttons",
                               .type = Type::texts,
                               .help = "The buttons that the screen claims while it shows. A claimed button sends "
                                       "events to programs, but neither changes the screen nor opens a menu",
                               .range = Range{0, 64},
                               .placeholder = "BUTTON"};

inline constexpr Field when{.name = "when",
                            .type = Type::text,
                            .help = "A condition, such as '{disk} > 90'. The screen can show only while the condition "
                                    "is true. An empty text removes the condition",
                            .placeholder = "CONDITION"};
inline constexpr std::array ofScreens{priority, turnDuration, ttl, owned, cursor, cursorRow, cursorCol, buttons, when};

// Named values.
inline constexpr Field valueName{.name = "name", .type = Type::name, .help = "The value's name", .required = true};
inline constexpr Field valueText{
    .name = "text", .type = Type::text, .help = "The value, as one line of plain text", .initial = ""};
inline constexpr Field valueTtl{.name = "ttl_ms",
                                .type = Type::duration,
                                .help = "Remove the value this long after this request",
                                .initial = 0,
                                .zeroMeans = "never"};
inline constexpr Field valueOwned{
    .name = "owned",
    .type = Type::toggle,
    .help = "If true, the value is removed when this connection closes, and only this connection or root may change it",
    .initial = false,
    .apiOnly = true};

// Bindings of buttons.
inline constexpr Field binding{.name = "binding",
                               .type = Type::name,
                               .help = "Your name for the binding. Each binding.fired event carries this name",
                               .required = true};
inline constexpr Field holdTime{.name = "hold_ms",
                                .type = Type::duration,
                                .help = "How long the button must be held for the binding to fire. If you leave this "
                                        "out, a short press fires the binding",
                                .range = Range{1000, 30'000},
                                .initial = 0,
                                .zeroMeans = "a short press"};
inline constexpr Field holdLabel{
    .name = "label",
    .type = Type::text,
    .help = "The text that shows above a countdown while the button is held; by default the binding's name"};

// Bars and notifications.

inline constexpr Field percent{.name = "percent", .type = Type::percent, .help = "How full the bar is"};
inline constexpr Field alertDuration{.name = "duration_ms",
                                     .type = Type::duration,
                                     .help =
                                         "How long the notification shows; by default 5 s, or longer for a long text",
                                     .range = Range{1, limits::duration.count()},
                                     .option = "for"};

inline constexpr Field alertName{.name = "name",
                                 .type = Type::text,
                                 .help = "A name for the notification, such as door or the name of a systemd unit. The "
                                         "notification replaces an earlier one with the same name",
                                 .placeholder = "NAME"};
inline constexpr Field untilDismissed{
    .name = "until_dismissed",
    .type = Type::flag,
    .help = "Show the notification until someone dismisses it, with a button or a command"};
inline constexpr Field flash{
    .name = "flash", .type = Type::flag, .help = "Flash the backlight three times when the notification appears"};
inline constexpr Field all{.name = "all",
                           .type = Type::flag,
                           .help = "End the notification that is showing, and every notification in the queue"};

// A display's switches.

inline constexpr Field power{.name = "power",
                             .type = Type::toggle,
                             .help = "Whether the display is switched on; the content is kept while it is off"};
inline constexpr Field backlight{
    .name = "backlight",
    .type = Type::brightness,
    .help = "Switches the backlight on or off. A number sets the brightness in percent, if the light can be dimmed"};
inline constexpr Field color{
    .name = "color", .type = Type::color, .help = "The colour of an RGB backlight", .keywords = colorNames};
inline constexpr Field contrast{.name = "contrast",
                                .type = Type::wholePercent,
                                .help = "The contrast in percent, if the panel lets the daemon set it"};

// Glyphs.

inline constexpr Field character{.name = "char",
                                 .type = Type::text,
                                 .help = "The character, given as itself or as a Unicode code point such as U+E000",
                                 .placeholder = "CHAR"};
inline constexpr Field glyphRows{.name = "rows",
                                 .type = Type::bitmap,
                                 .help = "The glyph's rows of dots, top row first, as a list or all in one text. Write "
                                         "a row as .###. or as a number, such as 0x0E, 0b01110 or 14",
                                 .placeholder = "DOTS"};
inline constexpr Field code{
    .name = "code",
    .type = Type::integer,
    .help = "Use the character that has this code in the panel's built-in character set, instead of rows of dots",
    .range = Range{16, 255}};

// Queries.

inline constexpr Field dots{.name = "dots",
                            .type = Type::flag,
                            .help = "If true, the result also says which dots of each cell are lit",
                            .apiOnly = true,
                            .listing = true};
inline constexpr Field events{.name = "events",
                              .type = Type::keywords,
                              .help = "The events to receive; by default every event except config.reloaded",
                              .keywords = keywords<EventKind>,
                              .placeholder = "EVENT"};
/// The event that a subscription without `events` leaves out. Programs from before it existed do not expect it.
inline constexpr EventKind eventOnlyIfNamed = EventKind::configReloaded;

} // namespace lcdctl::schema::field

namespace lcdctl {
namespace field = schema::field;
} // namespace lcdctl
