#pragma once

#include "scene/drawing.hpp"

#include <cstdint>

namespace lcdctl::api::lcdproc {

/// The protocol's unit of time, which it calls a frame.
constexpr Milliseconds tick = 125ms;

/// The position of a moving widget at one moment. Each function also tells the drawing when that next changes.
/// A speed is ticks for a step if positive, steps in a tick if negative, and 0 for standing still.
class Motion {
public:
    /// It starts at `since`, or when the screen came on show if that is later.
    Motion(scene::Drawing& drawing, const scene::Moment& moment, TimePoint since = {});

    /// From 0 to `last` and back, again and again.
    int bounce(int last, int speed);
    /// From 0 to `count` - 1, again and again.
    int loop(int count, int speed);
    /// As `bounce`, a step a tick, with a rest of that many ticks at each end.
    int sweep(int last, int rest);
    /// True for the last `length` ticks of each `period`.
    bool pulse(int period, int length);

private:
    /// How many beats of `ticksEach` have passed. `beatsInAll` is the length of one round, for the screen's turn.
    std::int64_t beats(int ticksEach, int beatsInAll);

    scene::Drawing& drawing_;
    TimePoint start_;
    std::int64_t ticks_;
};

} // namespace lcdctl::api::lcdproc
