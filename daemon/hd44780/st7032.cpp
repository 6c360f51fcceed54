#include "hd44780/instructions.hpp"
#include "hd44780/module.hpp"

namespace lcdctl::hd44780 {
namespace {

// ST7032 datasheet V1.4, pages 22 to 30. These are in instruction table 1, where there is no shift and no CGRAM.
namespace sitronix {
constexpr int table1 = 0x01;
constexpr int usualOscillator = 0x14;
constexpr int power = 0x50;
constexpr int booster = 0x04;
constexpr int followerOn = 0x68;
constexpr int contrastLow = 0x70;
constexpr int mostContrast = 0x3f;
} // namespace sitronix

// The booster's input may not exceed 3.5 V. The follower multiplies the supply, so 5 V takes a lower ratio.
void setSt7032Voltages(Plan& plan, const Layout& layout, int contrast) {
    const Panel& panel = layout.panel();
    const int function = op::functionSet | op::eightBits | (layout.isOneLine() ? 0 : op::twoLines);
    const int level = (contrast * sitronix::mostContrast + 50) / 100;
    const int ratio = panel.fiveVolts ? 1 : panel.variant;
    addInstructions(plan, {function | sitronix::table1, sitronix::usualOscillator, sitronix::contrastLow | (level & 15),
                           sitronix::power | (panel.fiveVolts ? 0 : sitronix::booster) | level >> 4,
                           sitronix::followerOn | ratio, function});
}

void setUpSt7032(Plan& plan, const Layout& layout, int contrast) {
    setSt7032Voltages(plan, layout, contrast);
    addInstructions(plan, {op::entryMode | op::increment});
}

} // namespace

// 26.3 us and 1.08 ms at 380 kHz, and the oscillator may be as slow as 350 kHz.
const Module st7032{.byte = 29us,
                    .clear = 1200us,
                    .warmUp = 200ms,
                    .largest = {40, 2},
                    .needsSupply = true,
                    .setUp = setUpSt7032,
                    .setContrast = setSt7032Voltages};

} // namespace lcdctl::hd44780
