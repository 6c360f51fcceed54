#pragma once

#include "sim/core.hpp"

#include <cstdint>

namespace lcdctl::sim {

/// What an ST7032 or a US2066 has beyond an HD44780. As constructed, it has just been reset.
struct ModuleLogic {
    /// True if the byte was one of its own, which the core does not get.
    bool take(Core& core, bool rs, std::uint8_t value);

    /// -1 until it is set.
    int contrast = -1;
    /// Instruction table 1.
    bool secondTable = false;

    /// ST7032.
    bool booster = false;
    int followerRatio = 2;
    bool inIcons = false;

    /// US2066: RE and SD, and the instruction that waits for its value.
    bool extended = false;
    bool tuning = false;
    std::uint8_t awaited = 0;
    std::uint8_t rom = 0;
    std::uint8_t regulator = 0x5c;
    std::uint8_t segmentOrder = 0x10;

private:
    bool takeAsSt7032(Core& core, bool rs, std::uint8_t value);
    bool takeAsUs2066(Core& core, bool rs, std::uint8_t value);
    void takeValue(std::uint8_t instruction, std::uint8_t value);
    void takeExtended(Core& core, std::uint8_t instruction);

    /// Each of these spoils the picture.
    bool doubleHeight_ = false;
    bool inverse_ = false;
    bool turned_ = false;
    bool scrolled_ = false;
    bool fading_ = false;
};

} // namespace lcdctl::sim
