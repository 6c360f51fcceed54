// Text in scripts that the ROM lacks.

#include "support/desk.hpp"

#include <gmock/gmock.h>

namespace lcdctl::test {
namespace {

using testing::EndsWith;
using testing::StartsWith;

TEST(Language, HebrewStartsAtTheRightAndScrollsTheOtherWay) {
    Desk desk{{8, 1}};
    desk.write(0, 0, "אבגדדדדדדדדד");
    EXPECT_EQ(desk.shown(), "דדדדדגבא");
    desk.advance(1600ms);
    EXPECT_EQ(desk.shown(), "דדדדדדגב");
}

TEST(Language, HebrewThatNeedsTooManySlotsIsRomanisedWhole) {
    Desk desk;
    desk.write(0, 0, "אבגדהוזחטיכלמנסע");
    EXPECT_EQ(desk.shown(), "xxxxxxxxxxxxxxxx|");
}

TEST(Language, AGlyphOfTheUsersOwnIsNotRomanised) {
    Desk desk;
    desk.call("glyph.set", R"({"char":"円","rows":["#####"]})");
    desk.write(0, 0, "北京 5円");
    EXPECT_THAT(desk.shown(), StartsWith("xx"));
    EXPECT_THAT(desk.shown(), EndsWith("5円|"));
}

TEST(Language, OtherTextShowsWhileTheRomaniserIsBusy) {
    Desk desk;
    desk.romanizer.isSlow = true;
    desk.write(0, 0, "北京");
    desk.write(1, 0, "21 C");
    EXPECT_THAT(desk.shown(), EndsWith("|21 C"));
}

TEST(Language, RussianThatOverflowsTheSlotsIsInCapitalsAndStaysSo) {
    Desk desk{{20, 4}};
    desk.write(0, 0, "Южный ветер\nОблачно, дождь\nВлажность 80%\nДавление 745");
    EXPECT_THAT(desk.shown(), StartsWith("ЮЖНЫЙ ВЕТЕР|"));
    for (const char* row : {"Ясно", "Облачно, дождь", "Снег"}) {
        desk.write(0, 0, std::string{"Южный ветер\n"} + row + "\nВлажность 80%\nДавление 745");
        EXPECT_THAT(desk.shown(), StartsWith("ЮЖНЫЙ ВЕТЕР|")) << row;
    }
}

TEST(Language, RussianThatFitsKeepsItsCase) {
    Desk desk;
    desk.write(0, 0, "Ветер");
    EXPECT_EQ(desk.shown(), "Ветер|");
}

} // namespace
} // namespace lcdctl::test
