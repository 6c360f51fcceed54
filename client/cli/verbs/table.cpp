#include "cli/verb.hpp"
#include "cli/verbs/actions.hpp"
#include "cli/verbs/helpers.hpp"
#include "schema/menus.hpp"

#include <array>

namespace lcdctl::client {

namespace {

using args::Parameter;
using schema::Type;
using schema::words;

constexpr auto busTypes = words("system", "session");
constexpr auto globalParameters = std::to_array<Parameter>({
    {{"socket", Type::path, "The daemon's socket; also $LCDCTL_SOCKET"}},
    {.field = {.name = "dbus", .type = Type::keyword, .help = "Use D-Bus in place of the socket", .keywords = busTypes},
     .conflictsWith = "socket"},
    {field::display},
    {{"json", Type::flag, "Print the result as one line of JSON"}},
    args::helpOption,
    args::versionOption,
});

constexpr Parameter stdinOption{{"stdin", Type::flag, "Take all of standard input as the text"}};
constexpr Parameter followOption{.field = {"follow", Type::flag, "Show each line of standard input in turn"},
                                 .conflictsWith = "stdin"};
constexpr Parameter escapesOption{{"escapes", Type::flag, R"(Read \n, \t, \\ and \uNNNN in the text, as printf does)"}};
constexpr std::array fromInput{stdinOption, followOption};
constexpr std::array textOptions{stdinOption, followOption, escapesOption};

constexpr Parameter timeoutOption{{"timeout", Type::duration, "Give up after this long; by default never"}};
constexpr Parameter countOption{{"count", Type::integer, "End after this many events"}};

constexpr auto patternNames = words("size", "pins", "rom");
constexpr auto testParameters = std::to_array<Parameter>({
    {{.name = "pattern", .type = Type::keyword, .help = "Only this pattern", .keywords = patternNames}},
    {{"for", Type::duration,
      "How long each pattern shows. By default, a pattern stays until you press Enter; without a terminal, it stays "
      "for 5 s"}},
});

constexpr Parameter answerTimeoutOption{{"timeout", Type::duration,
                                         "Cancel the question if no button is pressed for this long; 0 means no limit. "
                                         "The default is menu_timeout in the config"}};
constexpr Parameter questionArgument{
    {.name = "question", .type = Type::text, .help = "The heading", .placeholder = "QUESTION"}};
constexpr auto chooseParameters = std::to_array<Parameter>({
    {{.name = "items", .type = Type::texts, .help = "By default the lines of standard input", .placeholder = "ITEM"}},
    {{"title", Type::text, "A heading"}},
    answerTimeoutOption,
});
constexpr std::array confirmParameters{questionArgument, answerTimeoutOption};
constexpr auto numberParameters = std::to_array<Parameter>({questionArgument,
                                                            {redefined(field::item::value, "The number to start from")},
                                                            {field::item::min},
                                                            {field::item::max},
                                                            {field::item::step},
                                                            answerTimeoutOption});
constexpr auto textParameters = std::to_array<Parameter>({questionArgument,
                                                          {redefined(field::item::text, "The text to start from")},
                                                          {field::item::characters},
                                                          {field::item::minLength},
                                                          {field::item::maxLength},
                                                          {field::item::mask},
                                                          answerTimeoutOption});
constexpr auto addressParameters =
    std::to_array<Parameter>({questionArgument,
                              {redefined(field::item::text, "The address to start from")},
                              {{"ipv6", Type::flag, "Ask for an IPv6 address"}},
                              answerTimeoutOption});

constexpr Parameter verbArgument{
    {.name = "verb", .type = Type::texts, .help = "Such as write, or region set", .placeholder = "VERB"}};

constexpr auto lightFields = words("backlight", "color");
constexpr auto contrastFields = words("contrast");
constexpr auto powerFields = words("power");

constexpr auto textVerbs = std::to_array<Verb>({
    {"print", "[text...]", "Show text in place of what was there", "print", printText, textOptions},
    {.name = "write",
     .arguments = "row col [text...]",
     .summary = "Put text at a cell",
     .method = "write",
     .action = writeText,
     .own = textOptions,
     .cure = "to just show text, use 'lcdctl print'"},
    {"bar", "row col width [percent]", "Draw a horizontal bar", "bar", writeBar, {&followOption, 1}},
    {"clear", "[row]", "Empty a screen, or one row of it", "clear", change},
    {"notify", "[text...]", "Show a notification for a while", "notify", notify, {&stdinOption, 1}},
    {"dismiss", "[name]", "End a notification", "dismiss", change},
});

constexpr auto setupVerbs = std::to_array<Verb>({
    setupVerb(),
    {"test", "[pattern]", "Show patterns that check the size, the data pins and the ROM", "status", showTestPatterns,
     testParameters},
    doctorVerb(),
});

constexpr auto lookingVerbs = std::to_array<Verb>({
    {"show", "", "Print what the display shows", "show", show},
    {"watch", "", "Show the display live, until q is typed", "show", watch},
    screenshotVerb(),
    {"status", "", "Print the state of each display", "status", status},
    {"wait",
     "",
     "Return when the daemon answers and the display is online",
     "status",
     waitUntilOnline,
     {&timeoutOption, 1}},
});

constexpr auto switchVerbs = std::to_array<Verb>({
    {"backlight", "[backlight]", "Switch, dim or colour the backlight", "display.set", setBacklight, {}, lightFields},
    {"contrast", "contrast", "Set the contrast", "display.set", change, {}, contrastFields},
    {"display", "power", "Switch the display on or off", "display.set", change, {}, powerFields},
});

constexpr auto panelVerbs = std::to_array<Verb>({
    dashboardVerb(),
    {"value set", "name [text...]", "Set a named value, which templates show", "value.set", setValue, fromInput},
    {"value remove", "name", "Remove a named value", "value.remove", change},
    {"value list", "", "List the named values", "value.list", listValues},
    {"screen set", "screen", "Create or change a screen", "screen.set", change},
    {"screen remove", "screen", "Remove a screen and its regions", "screen.remove", change},
    {"screen show", "screen", "Show a screen now, for one turn", "screen.show", change},
    {"screen list", "", "List the screens", "screen.list", listScreens},
    {"region set", "region", "Create or change a region", "region.set", setRegion, fromInput},
    {"region remove", "region", "Remove a region", "region.remove", change},
    {"region list", "", "List the regions; later regions cover earlier ones", "region.list", listRegions},
});

constexpr auto buttonVerbs = std::to_array<Verb>({
    menuVerb(),
    {"choose", "[items...]", "Have an item picked with the buttons, and print it", "", choose, chooseParameters},
    {"confirm", "question...", "Ask yes or no; the exit code is 0 for yes", "", askYesOrNo, confirmParameters},
    {"ask number", "[question...]", "Ask for a number, and print it", "", askForNumber, numberParameters},
    {"ask text", "[question...]", "Ask for a text, and print it", "", askForText, textParameters},
    {"ask address", "[question...]", "Ask for an IP address, and print it", "", askForAddress, addressParameters},
    {"press", "button", "Act as if a button was pressed", "press", change},
    {"events", "[events...]", "Print events as JSON lines", "subscribe", printEvents, {&countOption, 1}},
});

constexpr auto glyphVerbs = std::to_array<Verb>({
    {"glyph set", "char [rows...]", "Give a character your own look", "glyph.set", change},
    {"glyph remove", "char", "Give a character its usual look again", "glyph.remove", change},
    {"glyph list", "", "List your own glyphs", "glyph.list", listGlyphs},
});

constexpr auto helpVerbs = std::to_array<Verb>({
    {"help", "[verb...]", "Print the help, or that of one verb", "", printHelp, {&verbArgument, 1}},
    {"version", "", "Print the version", "", printVersion},
});

constexpr auto groups = std::to_array<VerbGroup>({
    {"Show something", textVerbs},
    {"Set up a panel", setupVerbs},
    {"Look at the display", lookingVerbs},
    {"Switch the light and the display", switchVerbs},
    {"Build a front panel", panelVerbs},
    {"Use the buttons", buttonVerbs},
    {"Draw your own characters", glyphVerbs},
    {"About lcdctl", helpVerbs},
});

} // namespace

std::span<const VerbGroup> verbGroups() {
    return groups;
}

Verbs verbs() {
    static const std::vector<Verb> all = [] {
        std::vector<Verb> joined;
        for (const VerbGroup& group : groups) {
            joined.insert(joined.end(), group.verbs.begin(), group.verbs.end());
        }
        return joined;
    }();
    return all;
}

args::Parameters globalOptions() {
    return globalParameters;
}

} // namespace lcdctl::client
