#include "base/words.hpp"
#include "support/desk.hpp"

#include <gmock/gmock.h>

namespace lcdctl::test {
namespace {

constexpr User alice{1000};

/// A display with the text "before", and Alice's menu `m`.
class MenuDesk : public Desk {
public:
    explicit MenuDesk(const service::DisplaySettings& settings = displayOf({16, 2})) : Desk{settings} {
        write(0, 0, "before");
        owner->call(
            request("subscribe", R"({"events":["menu.selected","menu.changed","menu.closed","button.pressed"]})"));
        own("menu.set", "");
    }

    Value own(const std::string& method, const std::string& fields) {
        Value result = owner->call(request(method, R"({"menu":"m")" + (fields.empty() ? "" : "," + fields) + "}"));
        advance(0ms);
        return result;
    }

    void add(const std::string& name, const std::string& fields = {}) {
        own("item.set", R"("item":")" + name + '"' + (fields.empty() ? "" : "," + fields));
    }

    /// A name that ends in `!` is a long press. Gives the display.
    std::string press(std::string_view buttons, Milliseconds pause = 200ms) {
        for (const auto word : splitAt(" ", buttons)) {
            const bool held = word.ends_with('!');
            service.press(
                {"main", std::string{word.substr(0, word.size() - (held ? 1 : 0))}, held ? Press::hold : Press::click});
            advance(pause);
        }
        return shown();
    }

    /// The members of the last event that is not a button's.
    std::string last;
    std::string lastButton;
    std::optional<service::Client> owner{
        std::in_place, service, alice, service::Hooks{.event = [this](const service::Event& event) {
            (event.kind == schema::EventKind::buttonPressed ? lastButton : last) = json::format(event.details);
        }}};
};

TEST(AMenu, IsWorkedWithTwoButtonsAndGivesTheDisplayBack) {
    MenuDesk desk;
    desk.add("Play");
    desk.add("More", R"("kind":"menu")");
    desk.add("Loop", R"("kind":"checkbox","parent":"More")");
    desk.add("Stop");
    EXPECT_EQ(desk.press("enter"), ">Play| More         →↓");
    EXPECT_EQ(desk.lastButton, R"({"button":"enter","menu":true})");
    EXPECT_EQ(desk.press("next enter enter"), "More|>Loop          ☑");
    EXPECT_EQ(desk.last, R"({"menu":"m","item":"Loop","state":"on"})");
    EXPECT_EQ(desk.press("enter! next enter"), " More         →↑|>Stop");
    EXPECT_EQ(desk.last, R"({"menu":"m","item":"Stop"})");
    EXPECT_EQ(desk.press("next enter!"), "before|");
    EXPECT_EQ(desk.last, R"({"menu":"m"})");
}

TEST(AMenu, FitsEverySize) {
    const std::vector<std::pair<Size, std::string>> pictures{
        {{8, 2}, " Volume…|>Mode FM"},
        {{16, 1}, ">Mode         FM"},
        {{20, 4}, "Radio| Volume           42|>Mode             FM| Host             pi"},
        {{40, 4},
         "Radio| Volume" + std::string(31, ' ') + "42|>Mode" + std::string(33, ' ') + "FM| Host" +
             std::string(33, ' ') + "pi"}};
    for (const auto& [size, picture] : pictures) {
        MenuDesk desk{displayOf(size)};
        desk.own("menu.set", R"("title":"Radio")");
        desk.add("Volume", R"("kind":"slider","value":42)");
        desk.add("Mode", R"("kind":"choice","choices":["AM","FM"])");
        desk.add("Host", R"("kind":"info","template":"{hostname}")");
        EXPECT_THAT(desk.press("enter"), testing::StartsWith("Radio"));
        EXPECT_EQ(desk.press("down right"), picture);
    }
}

TEST(AMenu, ScrollsOnlyItsSelectedRow) {
    MenuDesk desk;
    desk.add("a", R"("label":"Zażółć gęślą jaźń, twice")");
    desk.add("b", R"("label":"Another long label here")");
    desk.press("enter", 0ms);
    desk.advance(1600ms);
    EXPECT_THAT(desk.shown(), testing::MatchesRegex(">a.*\\| Another long l…"));
}

TEST(AMenu, EditsANumberFasterAndFasterAndDropsAnEditThatIsLeft) {
    MenuDesk desk;
    desk.add("n", R"("kind":"number","max":1000,"step":0.1)");
    EXPECT_EQ(desk.press("enter enter up up up"), "n|0.3");
    desk.service.press({"main", "up", Press::hold});
    for (int count = 0; count < 21; ++count) {
        desk.advance(100ms);
        desk.service.press({"main", "up", Press::repeat});
    }
    EXPECT_EQ(desk.press("enter"), ">n          31.3|");
    desk.press("enter up");
    desk.advance(1min);
    EXPECT_EQ(desk.shown(), "before|");
    EXPECT_EQ(desk.own("item.list", "")["items"].as<List>()[0]["value"], Value{31.3});
}

TEST(AMenu, HasASliderThatComesRoundOnlyIfOneButtonMoves) {
    for (const bool wraps : {false, true}) {
        auto settings = displayOf({16, 2});
        settings.menus.wraps = wraps;
        MenuDesk desk{settings};
        desk.add("s", R"("kind":"slider","value":50,"step":50,"min_label":"-","max_label":"+")");
        EXPECT_EQ(desk.press("enter enter"), "s             50|-███████       +");
        desk.press("next next");
        EXPECT_EQ(desk.last,
                  R"({"menu":"m","item":"s","value":)" + std::string{wraps ? "0" : "100"} + R"(,"direction":1})");
    }
}

TEST(AMenu, EditsTextWithAKnobAndKeepsASecret) {
    MenuDesk desk;
    desk.add("t", R"("kind":"text","text":"ab","characters":"abé","min_length":2)");
    EXPECT_EQ(desk.press("enter enter previous enter next"), "t|a✓");
    EXPECT_EQ(desk.press("enter"), "Too short|a✓");
    EXPECT_EQ(desk.press("previous previous enter enter"), ">t            aé|");
    desk.add("t", R"("mask":"*")");
    EXPECT_EQ(desk.press("enter next"), "t|**a");
    EXPECT_EQ(desk.press("enter enter"), ">t          ****|");
    EXPECT_EQ(desk.last, R"({"menu":"m","item":"t"})");
    EXPECT_EQ(desk.own("item.list", "")["items"].as<List>()[0]["text"], Value{"aéa"});
}

TEST(AMenu, EditsAddresses) {
    MenuDesk desk;
    desk.add("a", R"("kind":"address","text":"192.0.2.255")");
    EXPECT_EQ(desk.press("enter enter right right right up left down"), "a|192.000.001.000");
    desk.press("enter enter");
    EXPECT_EQ(desk.last, R"({"menu":"m","item":"a","text":"192.0.1.0"})");
    desk.add("a", R"("ipv6":true,"text":"2001:db8::1")");
    desk.press("enter up");
    for (int digit = 0; digit < 32; ++digit) {
        desk.press("enter");
    }
    EXPECT_EQ(desk.last, R"({"menu":"m","item":"a","text":"3001:db8:0:0:0:0:0:1"})");
}

TEST(AMenu, MayChangeWhileOpenAndGoesWithItsClient) {
    MenuDesk desk;
    desk.add("a");
    desk.add("sub", R"("kind":"menu")");
    desk.add("c");
    desk.press("enter next");
    desk.own("item.remove", R"("item":"a")");
    EXPECT_EQ(desk.press("enter"), "sub| (empty)");
    desk.service.configure({{displayOf({16, 2}), &desk.output}});
    desk.own("item.remove", R"("item":"sub")");
    EXPECT_EQ(desk.shown(), ">c|");
    desk.owner.reset();
    desk.advance(0ms);
    EXPECT_EQ(desk.shown(), "before|");
}

TEST(AMenu, HasTheButtonsAndANotificationWaitsBeneathIt) {
    MenuDesk desk;
    desk.add("a");
    desk.call("notify", R"({"text":"first"})");
    EXPECT_EQ(desk.press("enter"), "before|");
    desk.press("enter");
    desk.call("notify", R"({"text":"alarm"})");
    EXPECT_EQ(desk.press("next other", 20s), ">a|");
    EXPECT_EQ(desk.lastButton, R"({"button":"other"})");
    EXPECT_EQ(desk.press("back", 4s), "alarm|");
    desk.advance(1s);
    EXPECT_EQ(desk.shown(), "before|");
}

TEST(AMenu, KeepsAWaitingNotificationOverAReload) {
    MenuDesk desk;
    desk.add("a");
    desk.press("enter");
    desk.call("notify", R"({"text":"alarm"})");
    desk.advance(20s);
    desk.service.configure({{displayOf({16, 2}), &desk.output}});
    EXPECT_EQ(desk.press("back", 4s), "alarm|");
}

TEST(AMenu, TakesItsButtonsInAnyLetterCase) {
    MenuDesk desk;
    desk.add("a");
    desk.add("b");
    EXPECT_EQ(desk.press("Enter DOWN"), " a|>b");
    EXPECT_EQ(desk.lastButton, R"({"button":"DOWN","menu":true})");
}

TEST(AMenu, IsNotWorkedByThePressThatWakesTheLight) {
    auto settings = displayOf({16, 2});
    settings.backlightTimeout = 10s;
    MenuDesk desk{settings};
    desk.add("a");
    desk.add("b");
    desk.advance(11s);
    EXPECT_EQ(desk.press("enter"), "before|");
    EXPECT_EQ(desk.press("enter", 11s), ">a| b");
    EXPECT_EQ(desk.press("next"), ">a| b");
    EXPECT_EQ(desk.press("next"), " a|>b");
}

TEST(AMenu, ComesBackWhenALaterQuestionEnds) {
    MenuDesk desk;
    desk.add("a");
    desk.own("menu.open", "");
    desk.call("menu.set", R"({"menu":"q","title":"Sure?","listed":false,"timeout_ms":90000})");
    desk.call("menu.open", R"({"menu":"q"})");
    desk.advance(2min);
    EXPECT_EQ(desk.shown(), ">a|");
}

TEST(AMenu, ThatEnterOpensFirstDoesNotHideAnotherUsers) {
    MenuDesk desk;
    desk.call("menu.set", R"-({"menu":"first","start":"(top)"})-");
    EXPECT_EQ(desk.press("enter"), " (empty)|");
    EXPECT_EQ(desk.press("back"), " m             →|>first         →");
}

TEST(AMenu, IsNeverOpenTwice) {
    MenuDesk desk;
    desk.call("menu.set", R"({"menu":"other"})");
    desk.press("enter enter");
    desk.call("menu.open", R"({"menu":"other"})");
    desk.own("menu.open", "");
    desk.press("back next enter");
    desk.call("menu.remove", R"({"menu":"other"})");
    EXPECT_EQ(desk.shown(), "before|");
}

TEST(AScreen, CanClaimButtonsWhileItIsOnShow) {
    MenuDesk desk;
    desk.call("print", R"({"screen":"other","text":"other"})");
    desk.call("screen.set", R"({"screen":"main","buttons":["enter","next"]})");
    EXPECT_EQ(desk.press("next enter"), "before|");
    EXPECT_EQ(desk.lastButton, R"({"button":"enter","screen":"main"})");
    EXPECT_EQ(desk.press("previous"), "other|");
    EXPECT_EQ(desk.press("enter"), " (empty)|");
}

TEST(APress, WorksAMenuOnlyForItsOwnersUserOrRoot) {
    MenuDesk desk;
    desk.add("reboot");
    const auto pressAs = [&](User user, const std::string& button) {
        service::Client{desk.service, user}.call({"press", {{"button", button}}});
        desk.advance(0ms);
        return desk.shown();
    };
    EXPECT_EQ(pressAs(User{1001}, "enter"), "before|");
    EXPECT_EQ(pressAs(alice, "enter"), ">reboot|");
    for (const User other : {User{1001}, User::anyone, User::pending}) {
        EXPECT_THROW(pressAs(other, "enter"), schema::Error);
    }
    pressAs(User::root, "back");

    // Nor by way of a menu of one's own, in one batch.
    service::Client mallory{desk.service, User{1001}};
    mallory.call(request("menu.set", R"({"menu":"bait"})"));
    desk.last.clear();
    mallory.submit(std::vector(3, request("press", R"({"button":"enter"})")), [](const auto&) {});
    desk.advance(0ms);
    EXPECT_EQ(desk.shown(), ">m             →| bait          →");
    EXPECT_EQ(desk.last, "");
    EXPECT_THROW(service::Client(desk.service, User::root).call(request("menu.set", R"({"menu":"bait"})")),
                 schema::Error);
}

TEST(AnItem, ThatIsWrongOrOverALimitIsRefused) {
    Desk desk;
    desk.call("menu.set", R"({"menu":"m"})");
    const auto refusal = [&](const std::string& fields) {
        return desk.refusal("item.set", R"({"menu":"m",)" + fields + "}");
    };
    for (const auto& [fields, fault] : std::vector<std::pair<std::string, std::string>>{
             {R"("parent":"none")", "NotFound parent"},
             {R"("kind":"number","value":101)", "value must be 0 to 100"},
             {R"("kind":"choice","choices":["a"],"value":1)", "value must be 0 to 0"},
             {R"("min":200)", "min must not be above max"},
             {R"("kind":"address","text":"1.2.3")", "an IPv4 address"},
             {R"("template":"{nope}")", "InvalidArgument template"},
             {R"("next":"a b")", "InvalidArgument next"},
             {R"("mask":"**")", "one character"}}) {
        EXPECT_THAT(refusal(R"("item":"x",)" + fields), testing::HasSubstr(fault));
    }
    std::string outcome = refusal(R"("item":"0","kind":"menu")");
    int count = 1;
    for (; outcome == "accepted"; ++count) {
        outcome = refusal(R"("kind":"menu","item":")" + std::to_string(count) + R"(","parent":")" +
                          std::to_string(count - 1) + '"');
    }
    EXPECT_EQ(std::pair(count, outcome),
              std::pair(17, std::string{"LimitExceeded parent: the limit is 16 levels of items"}));
    while ((outcome = refusal(R"("item":")" + std::to_string(count) + '"')) == "accepted") {
        ++count;
    }
    EXPECT_THAT(outcome, testing::HasSubstr("limit of 1024 menu items"));
}

} // namespace
} // namespace lcdctl::test
