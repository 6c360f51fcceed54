#include "fuzz/fuzz.hpp"
#include "support/lcdproc_client.hpp"

#include <array>

namespace lcdctl::fuzz {

namespace {

/// An empty line hands over to the other client, after some time and the presses that the next bytes pick.
void converse(test::Desk& desk, std::string_view input, bool rawText) {
    const auto rules = api::lcdproc::rules(desk.service, {.display = "main", .rawText = rawText});
    std::array<test::LcdprocClient, 2> clients{{{desk, rules}, {desk, rules}}};
    for (std::size_t turn = 0; !input.empty(); ++turn) {
        const std::size_t end = std::min(input.find("\n\n"), input.size());
        clients.at(turn % 2).say(input.substr(0, end));
        input.remove_prefix(std::min(end + 2, input.size()));
        desk.advance(600ms);
        constexpr std::array buttons{"enter", "next", "enter", "previous", "right", "left", "back", "up"};
        for (const unsigned char byte : input.substr(0, 12)) {
            desk.service.press({"main", buttons.at(byte % 8), byte % 13 == 0 ? Press::hold : Press::click});
            desk.advance(0ms);
            expectPrintable(desk.shown());
        }
    }
}

} // namespace

/// Any commands leave a display that can be shown, and nothing once their clients have gone. The input's length picks
/// the panel and the character set.
void tryInput(std::string_view input) {
    constexpr std::array<Size, 4> sizes{{{20, 4}, {16, 2}, {4, 1}, {40, 4}}};
    test::Desk desk{sizes.at(input.size() % sizes.size())};
    converse(desk, input, input.size() % 5 == 0);
    desk.advance(0ms);
    expect(desk.display().scene().screens.empty() && desk.display().scene().menus.offered.empty(),
           "screens and menus to go with their clients");
    expect(desk.due == never, "an empty display to be idle");
}

} // namespace lcdctl::fuzz
