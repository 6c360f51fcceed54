// What status scripts rely on: movement that outlasts updates, and what comes back after it expired.

#include "support/desk.hpp"

#include <gmock/gmock.h>

#include <set>

namespace lcdctl::test {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

/// Everything that shows while two texts are written in turn, once a second.
std::set<std::string> filmOfTurns(const std::string& one, const std::string& other) {
    Desk desk;
    std::set<std::string> seen;
    for (int second = 0; second < 12; ++second) {
        desk.write(0, 0, second % 2 == 0 ? one : other);
        desk.advance(1s);
        seen.insert(desk.shown());
    }
    return seen;
}

TEST(Movement, PagingGoesOnWhileACounterChangesItsLength) {
    EXPECT_THAT(filmOfTurns("one\nCPU 9%\nthree\nfour", "one\nCPU 10%\nthree\nfour"), Contains("three|four"));
}

TEST(Movement, ATitleScrollsAboveALineThatChanges) {
    EXPECT_THAT(filmOfTurns("A long title that has an end\nCPU 9%", "A long title that has an end\nCPU 10%"),
                Contains(HasSubstr("an end")));
}

TEST(Movement, ALineWithACounterKeepsItsPlace) {
    EXPECT_THAT(filmOfTurns("Copied 9 files to the cellar", "Copied 10 files to the cellar"),
                Contains(HasSubstr("cellar")));
}

TEST(Movement, ANewTitleOfTheSameLengthStartsAtItsStart) {
    Desk desk;
    desk.write(0, 0, "Morning on the river bank");
    desk.advance(3s);
    EXPECT_THAT(desk.shown(), Not(StartsWith("Morning")));
    desk.write(0, 0, "Seven bells at our harbor");
    EXPECT_EQ(desk.shown(), "Seven bells at o|");
}

TEST(Movement, AWriteHasItsOwnInterval) {
    Desk desk;
    desk.write(0, 0, "abcdefghijklmnopqrstuvwxyz", R"({"interval_ms":100})");
    desk.advance(650ms);
    EXPECT_THAT(desk.shown(), StartsWith("cdef"));
}

TEST(Expired, ARegionComesBackWithItsFields) {
    Desk desk;
    desk.call("region.set", R"({"region":"t","row":1,"col":10,"text":"21C","ttl_ms":1000})");
    desk.advance(2s);
    EXPECT_TRUE(valueNamed(desk.call("region.list").as<Fields>(), "regions").as<List>().empty());
    desk.call("region.set", R"({"region":"t","text":"22C"})");
    EXPECT_EQ(desk.shown(), "|          22C");
    desk.advance(2s);
    EXPECT_EQ(desk.shown(), "|");
}

TEST(Expired, RemoveAndClearForget) {
    for (const auto& [method, params] : {std::pair{"region.remove", R"({"region":"t"})"}, {"clear", "{}"}}) {
        Desk desk;
        desk.call("region.set", R"({"region":"t","row":1,"col":10,"text":"21C","ttl_ms":1000})");
        desk.advance(2s);
        desk.call(method, params);
        desk.call("region.set", R"({"region":"t","text":"22C"})");
        EXPECT_EQ(desk.shown(), "22C|") << method;
    }
}

TEST(Expired, AWriteInheritsNothing) {
    Desk desk;
    desk.write(0, 0, "a", R"({"width":8,"align":"right","ttl_ms":1000})");
    desk.advance(2s);
    desk.write(0, 0, "b");
    desk.advance(2s);
    EXPECT_EQ(desk.shown(), "b|");
}

TEST(Expired, AScreenComesBackWithItsPriority) {
    Desk desk;
    desk.write(0, 0, "main");
    desk.call("screen.set", R"({"screen":"s","priority":"high","ttl_ms":1000})");
    desk.advance(2s);
    desk.write(0, 0, "urgent", R"({"screen":"s"})");
    EXPECT_EQ(desk.shown(), "urgent|");
}

TEST(Expired, WhatIsRememberedNeverFillsALimit) {
    Desk desk;
    for (int number = 0; number < 300; ++number) {
        const std::string name = std::to_string(number);
        ASSERT_EQ(desk.refusal("region.set", R"({"ttl_ms":10,"text":"a","region":"r)" + name + "\"}"), "accepted");
        ASSERT_EQ(desk.refusal("screen.set", R"({"ttl_ms":10,"screen":"s)" + name + "\"}"), "accepted");
        desk.advance(20ms);
    }
}

TEST(Overlay, AWriteForATimeGivesTheRowBack) {
    Desk desk;
    desk.write(0, 0, "A song");
    desk.write(0, 0, "Volume 40", R"({"for_ms":1000})");
    desk.write(0, 0, "The next");
    EXPECT_EQ(desk.shown(), "Volume 40|");
    desk.advance(1s);
    EXPECT_EQ(desk.shown(), "The next|");
}

TEST(Notification, ANamedOneIsReplacedAndWithdrawn) {
    Desk desk;
    desk.call("notify", R"({"text":"Door open","name":"door","duration_ms":3600000})");
    desk.call("notify", R"({"text":"Fire"})");
    desk.call("notify", R"({"text":"Door ajar","name":"door","duration_ms":3600000})");
    EXPECT_THAT(desk.shown(), HasSubstr("Door ajar"));
    desk.call("dismiss", R"({"name":"door"})");
    EXPECT_THAT(desk.shown(), HasSubstr("Fire"));
}

TEST(Placeholder, ShowsTheProcessorTheNetworkAndFahrenheit) {
    Desk desk;
    desk.call("region.set", R"({"region":"r","template":"{cpu} {temperature:F}\n{wifi} {wifi_signal}"})");
    EXPECT_EQ(desk.shown(), "13% 118°F|Attic 72%");
}

} // namespace
} // namespace lcdctl::test
