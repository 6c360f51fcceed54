#pragma once

#include "hd44780/layout.hpp"
#include "hd44780/plan.hpp"
#include "hd44780/shadow.hpp"

namespace lcdctl::hd44780 {

/// Drafts the steps for one controller, and keeps its shadow in step. Copy it to compare the costs of two choices.
class Writer {
public:
    Writer(const Layout& layout, Costs costs, const Shadow& shadow)
        : layout_{&layout}, costs_{costs}, shadow_{shadow} {}

    [[nodiscard]] const Shadow& shadow() const { return shadow_; }
    /// Their `controllers` are not filled in.
    [[nodiscard]] const Plan& steps() const { return steps_; }
    [[nodiscard]] int cost() const { return cost_; }

    /// Writes the bytes that differ, in the cheapest order that leaves the counter at `finish`, if that is anywhere.
    void write(const Ram& wanted, Location finish = nowhere);

    /// Writes one byte, whether it differs or not.
    void put(Location location, std::uint8_t value);

    /// One step left (1) or right (-1).
    void shift(int direction);
    void home();

private:
    void writeInOrder(const Ram& wanted, Location finish, bool startAtCounter, bool endAtFinish);
    [[nodiscard]] Location startOfRunUpTo(const Ram& wanted, Location end) const;
    void writeRange(const Ram& wanted, Location from, Location to);
    [[nodiscard]] bool differs(const Ram& wanted, Location location) const;
    [[nodiscard]] bool isCheaperToRewriteUpTo(Location location) const;
    void moveTo(Location location);
    void putAtCounter(std::uint8_t value);
    void add(Step::Kind kind, std::uint8_t value, Step::Wait wait = Step::Wait::byte);

    const Layout* layout_;
    Costs costs_;
    Shadow shadow_;
    Plan steps_;
    int cost_ = 0;
};

} // namespace lcdctl::hd44780
