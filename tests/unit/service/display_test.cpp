#include "service/changes.hpp"
#include "service/content.hpp"
#include "support/desk.hpp"

#include <gmock/gmock.h>

namespace lcdctl::test {

namespace {

service::DisplaySettings withTimeout() {
    auto settings = displayOf({16, 2});
    settings.backlightTimeout = 10s;
    return settings;
}

service::DisplaySettings withScreens(const std::string& label) {
    return displayOf({16, 2},
                     {request("region.set", R"j({"screen":"(idle)","region":"r","template":"{hostname}"})j"),
                      request("region.set", R"j({"screen":"(goodbye)","region":"r","text":"bye"})j"),
                      request("screen.set", R"({"screen":"info","priority":"hidden"})"),
                      request("region.set", R"({"screen":"info","region":"label","text":")" + label + R"("})")});
}

/// A desk with what `from` would have saved, `elapsed` later.
void restoreFrom(const Desk& from, Desk& to, Milliseconds elapsed) {
    const auto changes =
        changesOf(from.display().scene(), from.display().configured(), service::OwnedScreens::leaveOut, from.now);
    to.service.restore("main", withChanges(to.display().scene(), changes, elapsed, to.display().settings(), to.now));
    to.advance(0ms);
}

TEST(ABacklight, TimesOutDespiteUpdatesAndIsWokenByAnAlertOrAButton) {
    Desk desk{withTimeout()};
    desk.advance(9s);
    desk.write(0, 0, "update");
    EXPECT_EQ(desk.output.light.brightness, 100);
    desk.advance(1s);
    desk.write(0, 0, "another");
    EXPECT_EQ(desk.output.light.brightness, 0);

    desk.call("notify", R"({"text":"look","duration_ms":20000})");
    desk.advance(29s);
    EXPECT_EQ(desk.output.light.brightness, 100);
    desk.advance(1s);
    EXPECT_EQ(desk.output.light.brightness, 0);

    desk.service.press({"main", "any"});
    desk.advance(0ms);
    EXPECT_EQ(desk.output.light.brightness, 100);
}

TEST(ABacklight, ThatWasSwitchedOffStaysOff) {
    Desk desk{withTimeout()};
    desk.call("display.set", R"({"backlight":false})");
    desk.write(0, 0, "update");
    desk.call("notify", R"({"text":"look"})");
    EXPECT_EQ(desk.output.light.brightness, 0);
}

TEST(ABacklight, ComesOnAtItsLastBrightnessAndInItsColour) {
    KeptOutput plate;
    plate.able = {true, true, true, true};
    Desk desk{displayOf({16, 2}), &plate};
    desk.call("display.set", R"({"backlight":40,"color":"yellow","contrast":70})");
    desk.call("display.set", R"({"backlight":0})");
    desk.call("display.set", R"({"backlight":true})");
    EXPECT_EQ(plate.light, (driver::Light{40, 255, 255, 0, 70}));
}

TEST(ADisplay, ThatIsSwitchedOffKeepsItsContentAndRests) {
    Desk desk;
    desk.call("region.set", R"({"region":"r","template":"{time}"})");
    desk.call("display.set", R"({"power":false})");
    EXPECT_FALSE(desk.output.image.on);
    EXPECT_EQ(desk.due, never);
    desk.advance(5s);
    desk.call("display.set", R"({"power":true})");
    EXPECT_EQ(desk.shown(), "01:46:45|");
}

TEST(ADisplay, ShowsItsIdleScreenWithoutContentAndItsGoodbyeAtTheEnd) {
    Desk desk{withScreens("x")};
    EXPECT_EQ(desk.shown(), "pi|");
    desk.write(1, 0, "busy");
    EXPECT_EQ(desk.shown(), "|busy");
    desk.service.sayGoodbye("main");
    EXPECT_EQ(desk.shown(), "bye|");
}

TEST(ADisplay, ShowsAUsersGlyph) {
    Desk desk;
    desk.write(0, 0, "ab");
    desk.call("glyph.set", R"({"char":"a","rows":["#...#",".#.#."]})");
    desk.call("glyph.set", R"({"char":"b","code":255})");
    EXPECT_EQ(desk.output.image.glyphs.at(desk.output.image.codes[0]), (hd44780::Glyph{0b10001, 0b01010}));
    EXPECT_EQ(desk.output.image.codes[1], 255);
    desk.call("glyph.remove", R"({"char":"a"})");
    EXPECT_EQ(desk.output.image.codes[0], 'a');
}

TEST(AReload, BringsTheConfigsNewContentAndKeepsTheClients) {
    Desk desk{withScreens("old")};
    desk.call("screen.set", R"({"screen":"info","priority":"high"})");
    desk.write(1, 0, "mine", R"({"screen":"info","ttl_ms":5000})");
    desk.advance(4s);
    desk.service.configure({{withScreens("new"), &desk.output}});
    desk.advance(999ms);
    EXPECT_EQ(desk.shown(), "new|mine");
    desk.advance(1ms);
    EXPECT_EQ(desk.shown(), "new|");
}

TEST(AReload, KeepsOwnersAndPaintsANewOutput) {
    Desk desk;
    KeptOutput other;
    {
        service::Client owner{desk.service, User::anyone};
        owner.call(request("screen.set", R"({"screen":"p","owned":true})"));
        owner.call(request("write", R"({"screen":"p","row":0,"col":0,"text":"x"})"));
        desk.advance(0ms);
        desk.service.configure({{displayOf({16, 2}), &other}});
        desk.advance(0ms);
        EXPECT_EQ(other.image.codes[0], 'x');
    }
    desk.advance(0ms);
    EXPECT_EQ(other.image.codes[0], ' ');
}

TEST(AReload, ToASmallerDisplayLosesNothing) {
    Desk desk{Size{20, 4}};
    desk.write(3, 18, "ab");
    desk.write(0, 6, "cd", R"({"width":14})");
    desk.call("region.set", R"({"region":"b","kind":"big","text":"1","height":4})");
    const std::string before = desk.shown();
    desk.service.configure({{displayOf({8, 1}), &desk.output}});
    desk.advance(0ms);
    EXPECT_THAT(desk.shown(), testing::EndsWith("cd"));
    desk.write(0, 0, "");
    desk.service.configure({{displayOf({20, 4}), &desk.output}});
    desk.advance(0ms);
    EXPECT_EQ(desk.shown(), before);
}

TEST(SavedContent, ComesBackWholeButForOwnedScreens) {
    Desk before;
    before.call("screen.set", R"({"screen":"s","priority":"high","duration_ms":700,"cursor":"blink","cursor_col":2})");
    for (const std::string fields : {R"("region":"a","template":"{ip}","overflow":"wrap","interval_ms":50)",
                                     R"("region":"b","kind":"bar","direction":"up","value":2.5,"min":-1,"max":3)",
                                     R"("region":"c","kind":"graph","values":[1,2],"value":3,"width":4,"height":2)",
                                     R"("region":"d","kind":"number","value":-7,"digits":3,"decimals":1)",
                                     R"("region":"e","kind":"animation","frames":["x","é"],"align":"right")",
                                     R"("region":"f","kind":"big","text":"12","col":8)"}) {
        before.call("region.set", R"({"screen":"s",)" + fields + "}");
    }
    before.call("glyph.set", R"({"char":"♥","rows":["#####"]})");
    before.call("display.set", R"({"backlight":false,"power":false})");
    const Value screens = before.call("screen.list");
    before.call("screen.set", R"({"screen":"p","owned":true})");

    Desk after;
    restoreFrom(before, after, 1h);
    EXPECT_EQ(json::format(after.call("screen.list")), json::format(screens));
    for (const char* method : {"region.list", "glyph.list", "show"}) {
        EXPECT_EQ(json::format(after.call(method)), json::format(before.call(method)));
    }
}

TEST(SavedContent, HasItsTimesToLiveStillCounting) {
    Desk before;
    before.call("screen.set", R"({"screen":"main","ttl_ms":8000})");
    before.write(0, 0, "gone", R"({"ttl_ms":2000})");
    before.write(1, 0, "later", R"({"ttl_ms":5000})");
    before.write(0, 8, "stays");
    before.call("notify", R"({"text":"past","duration_ms":1500})");
    before.advance(1s);

    Desk after;
    restoreFrom(before, after, 2s);
    EXPECT_EQ(after.shown(), "        stays|later");
    after.advance(2s);
    EXPECT_EQ(after.shown(), "        stays|");
    after.advance(3s);
    EXPECT_EQ(after.shown(), "|");
}

TEST(ConfiguredContent, HasEachOfItsFaultsFound) {
    const auto faults = checkContent(displayOf({16, 2}, {request("region.set", R"({"region":"a","row":2})"),
                                                         request("region.set", R"({"region":"b"})"),
                                                         request("screen.set", R"({"screen":"c","owned":true})")}));
    ASSERT_EQ(faults.size(), 2);
    EXPECT_EQ(faults[0].error.field(), "row");
    EXPECT_EQ(faults[1].index, 2);
}

} // namespace

} // namespace lcdctl::test
