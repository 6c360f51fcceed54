#include "cli/actions.hpp"
#include "cli/verb.hpp"

#include <array>

namespace lcdctl::client {

namespace {

constexpr Parameter required(Parameter parameter) {
    parameter.required = true;
    return parameter;
}

constexpr Parameter local(Parameter parameter) {
    parameter.local = true;
    return parameter;
}

constexpr auto globalParameters = std::to_array<Parameter>({
    local({"--socket", "PATH", Type::path, "socket", "The daemon's socket; also $LCDCTL_SOCKET"}),
    local({"--dbus", "system|session", Type::keyword, "dbus", "Use that bus in place of the socket"}),
    {"--display", "NAME", Type::text, "display", "Which display; the first in the config by default"},
    local({"--json", "", Type::flag, "json", "Print the result as one line of JSON"}),
    local({"--help", "", Type::flag, "help", "Explain lcdctl, or the verb"}),
    local({"--version", "", Type::flag, "version", "Print the version"}),
});

constexpr auto rowArgument = required({"", "ROW", Type::integer, "row", "The row, counting from 0"});
constexpr auto colArgument = required({"", "COL", Type::integer, "col", "The column, counting from 0"});
constexpr auto screenArgument = required({"", "NAME", Type::text, "screen", "The screen"});
constexpr auto regionArgument = required({"", "NAME", Type::text, "region", "The region"});
constexpr auto charArgument = required({"", "CHAR", Type::text, "char", "The character"});
constexpr Parameter textArgument{"", "TEXT", Type::words, "text", "Words, joined as echo does"};

constexpr Parameter alignOption{"--align", "left|center|right", Type::keyword, "align", "Where short text stands"};
constexpr Parameter overflowOption{"--overflow", "scroll|clip|ellipsis|wrap", Type::keyword, "overflow",
                                   "What becomes of long text; scroll by default"};
constexpr Parameter ttlOption{"--ttl", "DURATION", Type::duration, "ttl_ms",
                              "Remove it unless it is set again by then"};
constexpr Parameter screenOption{"--screen", "NAME", Type::text, "screen", "Which screen; main by default"};
constexpr Parameter syncOption{"--sync", "", Type::flag, "sync", "Return when the change is on the display"};
constexpr auto stdinOption = local({"--stdin", "", Type::flag, "stdin", "Take all of standard input as the text"});
constexpr auto followOption = local({"--follow", "", Type::flag, "follow", "Show each line of standard input in turn"});

constexpr auto writeParameters = std::to_array<Parameter>({
    rowArgument,
    colArgument,
    textArgument,
    {"--width", "N", Type::integer, "width", "Cover exactly N cells"},
    alignOption,
    overflowOption,
    ttlOption,
    screenOption,
    stdinOption,
    followOption,
    syncOption,
});

constexpr auto barParameters = std::to_array<Parameter>({
    rowArgument,
    colArgument,
    required({"", "WIDTH", Type::integer, "width", "Its length in cells"}),
    required({"", "PERCENT", Type::percent, "percent", "How full it is: 42, 42% or 42.5"}),
    ttlOption,
    screenOption,
    syncOption,
});

constexpr auto clearParameters = std::to_array<Parameter>({
    {"", "ROW", Type::integer, "row", "Only this row"},
    screenOption,
    syncOption,
});

constexpr auto notifyParameters = std::to_array<Parameter>({
    textArgument,
    {"--for", "DURATION", Type::duration, "duration_ms", "How long it shows; 5s by default"},
    stdinOption,
    syncOption,
});

constexpr auto backlightParameters = std::to_array<Parameter>({
    {"", "on|off|PERCENT", Type::brightness, "backlight", "A percentage needs a PWM channel"},
    {"--color", "white|red|green|blue|yellow|cyan|magenta", Type::keyword, "color", "For an RGB backlight"},
    syncOption,
});

constexpr auto contrastParameters = std::to_array<Parameter>({
    required({"", "PERCENT", Type::percent, "contrast", "It needs a PWM channel"}),
    syncOption,
});

constexpr auto displayParameters = std::to_array<Parameter>({
    required({"", "on|off", Type::onOff, "power", "The content is kept while it is off"}),
    syncOption,
});

constexpr auto screenSetParameters = std::to_array<Parameter>({
    screenArgument,
    {"--priority", "hidden|background|normal|high|alert", Type::keyword, "priority", "The highest with content shows"},
    {"--duration", "DURATION", Type::duration, "duration_ms", "The length of its turn among equals"},
    ttlOption,
    {"--cursor", "off|underline|blink|both", Type::keyword, "cursor", "How the cursor looks"},
    {"--cursor-row", "ROW", Type::integer, "cursor_row", "The cursor's row"},
    {"--cursor-col", "COL", Type::integer, "cursor_col", "The cursor's column"},
    syncOption,
});

constexpr auto regionSetParameters = std::to_array<Parameter>({
    regionArgument,
    screenOption,
    {"--kind", "text|big|number|animation|bar|graph", Type::keyword, "kind", "What it shows; text by default"},
    {"--row", "ROW", Type::integer, "row", "Its top row"},
    {"--col", "COL", Type::integer, "col", "Its left column"},
    {"--width", "N", Type::integer, "width", "Its width in cells"},
    {"--height", "N", Type::integer, "height", "Its height in cells; 2 or 4 for big"},
    {"--text", "TEXT", Type::text, "text", "Text, shown as it is"},
    {"--template", "TEXT", Type::text, "template", "Text with placeholders, such as {time}"},
    alignOption,
    overflowOption,
    {"--interval", "DURATION", Type::duration, "interval_ms", "The time for a step of scrolling or animation"},
    {"--frame", "TEXT", Type::list, "frames", "One text of an animation; repeat it for each"},
    {"--value", "NUMBER", Type::number, "value", "The value of a bar or number, or the next of a graph"},
    {"--values", "'NUMBER ...'", Type::numbers, "values", "All the values of a graph, the newest last"},
    {"--min", "NUMBER", Type::number, "min", "The value that is drawn empty"},
    {"--max", "NUMBER", Type::number, "max", "The value that is drawn full"},
    {"--direction", "right|up", Type::keyword, "direction", "The way a bar grows"},
    {"--digits", "N", Type::integer, "digits", "How many digits a number has"},
    {"--decimals", "N", Type::integer, "decimals", "How many of them follow the point"},
    {"--zero-fill", "on|off", Type::onOff, "zero_fill", "Whether a number has leading zeros"},
    ttlOption,
    stdinOption,
    followOption,
    syncOption,
});

constexpr auto glyphSetParameters = std::to_array<Parameter>({
    charArgument,
    {"", "DOTS", Type::list, "rows", "Rows of five . or #, from the top; quote them for the shell"},
    {"--code", "N", Type::integer, "code", "A code of the ROM in place of dots, such as 0xDF"},
    syncOption,
});

constexpr std::array screenRemoveParameters{screenArgument, syncOption};
constexpr std::array regionRemoveParameters{regionArgument, screenOption, syncOption};
constexpr std::array glyphRemoveParameters{charArgument, syncOption};
constexpr std::array regionListParameters{Parameter{"--screen", "NAME", Type::text, "screen", "Only this screen"}};

constexpr std::array screenshotParameters{
    local(required({"", "FILE", Type::path, "file", "The PNG file to write, or - for standard output"}))};

constexpr std::array waitParameters{
    local({"--timeout", "DURATION", Type::duration, "timeout", "Give up after this long; never by default"})};

constexpr auto eventsParameters = std::to_array<Parameter>({
    {"", "EVENT", Type::list, "events", "Only these, such as button.pressed"},
    local({"--count", "N", Type::integer, "count", "End after N events"}),
});

constexpr auto testParameters = std::to_array<Parameter>({
    local({"", "size|pins|rom", Type::keyword, "pattern", "Only this pattern"}),
    local({"--for", "DURATION", Type::duration, "for", "How long each shows; until Enter on a terminal, or else 5s"}),
});

constexpr auto verbTable = std::to_array<Verb>({
    {"write", "Put text at a cell", writeParameters, "write", writeText},
    {"bar", "Draw a horizontal bar", barParameters, "bar", change},
    {"clear", "Empty a screen, or one row of it", clearParameters, "clear", change},
    {"notify", "Show an alert for a while", notifyParameters, "notify", notify},
    {"show", "Print what the display has", {}, "show", show},
    {"watch", "Show the display live", {}, "show", watch},
    {"screenshot", "Save a picture of the display", screenshotParameters, "show", screenshot},
    {"status", "Print how the displays are", {}, "status", status},
    {"wait", "Return when the daemon answers and the display is online", waitParameters, "status", waitUntilOnline},
    {"events", "Print events as JSON lines", eventsParameters, "subscribe", printEvents},
    {"backlight", "Switch, dim or colour the backlight", backlightParameters, "display.set", setBacklight},
    {"contrast", "Set the contrast", contrastParameters, "display.set", change},
    {"display", "Switch the display on or off", displayParameters, "display.set", change},
    {"screen set", "Create or change a screen", screenSetParameters, "screen.set", change},
    {"screen remove", "Remove a screen and its regions", screenRemoveParameters, "screen.remove", change},
    {"screen list", "List the screens", {}, "screen.list", listScreens},
    {"region set", "Create or change a region", regionSetParameters, "region.set", change},
    {"region remove", "Remove a region", regionRemoveParameters, "region.remove", change},
    {"region list", "List the regions, the bottom one first", regionListParameters, "region.list", listRegions},
    {"glyph set", "Give a character your own look", glyphSetParameters, "glyph.set", change},
    {"glyph remove", "Give a character its usual look again", glyphRemoveParameters, "glyph.remove", change},
    {"glyph list", "List your own glyphs", {}, "glyph.list", listGlyphs},
    {"test", "Show patterns that check the size, the data pins and the ROM", testParameters, "status",
     showTestPatterns},
    {"setup", "Write a config for a panel and start it"},
    {"doctor", "Find out why a panel does not work"},
});

} // namespace

std::span<const Verb> verbs() {
    return verbTable;
}

std::span<const Parameter> globalOptions() {
    return globalParameters;
}

} // namespace lcdctl::client
