#include "bus/board.hpp"

#include <algorithm>

namespace lcdctl::bus {
namespace {

constexpr std::array<int, 8> d4To7(int d4, int d5, int d6, int d7) {
    return {unwired, unwired, unwired, unwired, d4, d5, d6, d7};
}

constexpr bool activeLow = true;
constexpr bool activeHigh = false;

constexpr Board moduleBoard(std::string_view name, WiringKind kind, std::string_view product, LightChips lights = {},
                            int variant = 0) {
    return {name, kind, {}, activeHigh, rowOf(kind).firstAddresses[0], product, lights, variant};
}

// clang-format off
constexpr auto knownBoards = std::to_array<Board>({
    {"common",     WiringKind::pcf8574,  {.rs = 0, .rw = 1, .e = 2, .data = d4To7(4, 5, 6, 7), .backlight = 3}, activeHigh, 0x27},
    {"lcm1602",    WiringKind::pcf8574,  {.rs = 0, .rw = 1, .e = 2, .data = d4To7(4, 5, 6, 7), .backlight = 3}, activeLow, 0x27},
    {"mjkdz",      WiringKind::pcf8574,  {.rs = 6, .rw = 5, .e = 4, .data = d4To7(0, 1, 2, 3), .backlight = 7}, activeLow, 0x20},
    {"lcdproc",    WiringKind::pcf8574,  {.rs = 4, .rw = 5, .e = 6, .data = d4To7(0, 1, 2, 3), .backlight = 7}, activeLow, 0x27},
    {"adafruit",   WiringKind::mcp23008, {.rs = 1, .e = 2, .data = d4To7(3, 4, 5, 6), .backlight = 7}, activeHigh, 0x20},
    {"wide-hk",    WiringKind::mcp23008, {.rs = 4, .rw = 5, .e = 7, .data = d4To7(0, 1, 2, 3), .backlight = 6}, activeHigh, 0x20},
    {"jeelabs",    WiringKind::mcp23008, {.rs = 4, .e = 6, .data = d4To7(0, 1, 2, 3), .backlight = 7}, activeHigh, 0x24},
    {"elecfreaks", WiringKind::mcp23008, {.rs = 7, .e = 6, .data = d4To7(5, 4, 3, 2), .backlight = 1}, activeHigh, 0x20},
    {"mlt",        WiringKind::mcp23008, {.rs = 1, .e = 3, .data = d4To7(4, 5, 6, 7), .backlight = 0}, activeHigh, 0x20},
    {"adafruit",   WiringKind::mcp23017, {.rs = 15, .rw = 14, .e = 13, .data = d4To7(12, 11, 10, 9),
                                    .red = 6, .green = 7, .blue = 8}, activeLow, 0x20},
    {"adafruit",   WiringKind::hc595,    {.rs = 1, .e = 2, .data = d4To7(6, 5, 4, 3), .backlight = 7}},
    {"sr3w",       WiringKind::hc595,    {.rs = 6, .rw = 5, .e = 4, .data = d4To7(0, 1, 2, 3)}},
    {"74ls174",    WiringKind::twoWire,  {.rs = 4, .e = 5, .data = d4To7(0, 1, 2, 3)}},
    {"74ls164",    WiringKind::twoWire,  {.rs = 2, .e = 7, .data = d4To7(3, 4, 5, 6), .backlight = 1}},
    moduleBoard("grove",          WiringKind::aip31068, "Seeed Grove 16x2 LCD"),
    moduleBoard("grove-rgb",      WiringKind::aip31068, "Seeed Grove LCD RGB Backlight", {&lights::groveV4, &lights::groveV5}),
    moduleBoard("grove-rgb-v4",   WiringKind::aip31068, "", {&lights::groveV4}),
    moduleBoard("grove-rgb-v5",   WiringKind::aip31068, "", {&lights::groveV5}),
    moduleBoard("waveshare",      WiringKind::aip31068, "Waveshare LCD1602 I2C Module", {&lights::waveshareMono}),
    moduleBoard("waveshare-rgb",  WiringKind::aip31068, "Waveshare LCD1602 RGB Module", {&lights::rgbPca9633}),
    moduleBoard("dfrobot",        WiringKind::aip31068, "DFRobot Gravity LCD1602, one colour", {&lights::dfrobotMonoV10, &lights::dfrobotMonoV11}),
    moduleBoard("dfrobot-v1.0",   WiringKind::aip31068, "", {&lights::dfrobotMonoV10}),
    moduleBoard("dfrobot-v1.1",   WiringKind::aip31068, "", {&lights::dfrobotMonoV11}),
    moduleBoard("dfrobot-rgb",    WiringKind::aip31068, "DFRobot Gravity LCD1602 RGB", {&lights::rgbPca9633, &lights::dfrobotRgbV2}),
    moduleBoard("dfrobot-rgb-v1", WiringKind::aip31068, "", {&lights::rgbPca9633}),
    moduleBoard("dfrobot-rgb-v2", WiringKind::aip31068, "", {&lights::dfrobotRgbV2}),
    moduleBoard("aqm",            WiringKind::st7032,   "Akizuki AQM0802 or AQM1602", {}, 4),
    moduleBoard("newhaven-cog",   WiringKind::st7032,   "Newhaven NHD-C0216CiZ", {}, 5),
    moduleBoard("oled",           WiringKind::us2066,   "Akizuki SO1602A or SO2002A, or Newhaven's other OLEDs", {}, 0x10),
    moduleBoard("newhaven-aw",    WiringKind::us2066,   "Newhaven NHD-0216AW or NHD-0216MW", {}, 0x00),
});
// clang-format on

constexpr bool usesEachBitOnce(const Board& board) {
    const auto& [rs, rw, e, e2, data, backlight, red, green, blue] = board.outputs;
    unsigned used = 0;
    const auto take = [&](int bit) {
        const unsigned before = used;
        used |= bit == unwired ? 0 : 1U << bit;
        return bit == unwired || (used != before && bit < outputCount(board.kind));
    };
    return std::ranges::all_of(std::array{rs, rw, e, e2, backlight, red, green, blue}, take) &&
           std::ranges::all_of(data, take);
}
static_assert(std::ranges::all_of(knownBoards, usesEachBitOnce));

} // namespace

std::span<const Board> boards() {
    return knownBoards;
}

const Board* defaultBoard(WiringKind kind) {
    const auto* found = std::ranges::find(knownBoards, kind, &Board::kind);
    return found == knownBoards.end() ? nullptr : found;
}

} // namespace lcdctl::bus
