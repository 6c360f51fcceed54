// Wirings that load, but may do harm.
#include "reading.hpp"

#include <gmock/gmock.h>

namespace lcdctl::config {
namespace {

std::vector<std::string> warningsOf(const std::string& text) {
    return parse(text, "f").warnings;
}

auto isOneWarning(const std::string& place, const std::string& risk) {
    return testing::ElementsAre(testing::AllOf(testing::StartsWith(place), testing::HasSubstr(risk)));
}

std::string withReadWrite(const std::string& enable) {
    return beforePins + "pins = { rs = 25, rw = 27, d4 = 23, d5 = 17, d6 = 16, d7 = 22, e = " + enable + " }\n";
}

TEST(AWarning, IsGivenForReadWriteOnAPinUnlessEnableRestsLow) {
    for (const char* enable : {"0", "8", "'GPIO8'", "14", "15", "{ chip = 'gpio3', line = 24 }"}) {
        EXPECT_THAT(warningsOf(withReadWrite(enable)), isOneWarning("f:4: display.main.pins.rw: ", "R/W to ground"));
    }
    for (const char* enable : {"9", "24"}) {
        EXPECT_THAT(warningsOf(withReadWrite(enable)), testing::IsEmpty());
    }
    EXPECT_THAT(warningsOf(withReadWrite("24, e2 = 4").replace(beforePins.find("20x4"), 2, "40")),
                isOneWarning("f:4: display.main.pins.rw: ", "e2 is on a line"));
}

TEST(AWarning, IsGivenForReadingBackOnGpioOnly) {
    EXPECT_THAT(warningsOf(withReadWrite("24") + "read_back = true"),
                isOneWarning("f:5: display.main.read_back: ", "5 V"));
    EXPECT_THAT(warningsOf(onBackpack + "read_back = true"), testing::IsEmpty());
}

TEST(AWarning, IsGivenForALineThatAPwmChannelMayBeOn) {
    for (const auto& [channel, line] :
         {std::pair{"0", "12"}, {"0", "18"}, {"1", "13"}, {"1", "19"}, {"2", "18"}, {"3", "19"}}) {
        EXPECT_THAT(warningsOf(onBackpack + "buttons.a = " + line + "\ncontrast.pwm = " + channel),
                    isOneWarning("f:4: display.main.buttons.a: ", "display.main.contrast.pwm"));
    }
    EXPECT_THAT(warningsOf(onGpio + "[display.b]\nsize = '8x2'\nwiring = 'pcf8574'\nbacklight.pwm = 0"),
                isOneWarning("f:4: display.main.pins.d6: ", "GPIO18"));
    for (const char* pwm : {"1", "{ chip = 'pca9685', channel = 0 }"}) {
        EXPECT_THAT(warningsOf(onGpio + "backlight.pwm = " + pwm), testing::IsEmpty());
    }
}

} // namespace
} // namespace lcdctl::config
