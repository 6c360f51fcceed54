#pragma once

#include <chrono>

namespace lcdctl {

using namespace std::chrono_literals;

using Nanoseconds = std::chrono::nanoseconds;
using Milliseconds = std::chrono::milliseconds;

/// CLOCK_MONOTONIC, or a simulated time.
using TimePoint = std::chrono::steady_clock::time_point;

/// The due time of something that is not going to happen.
constexpr TimePoint never = TimePoint::max();

/// `time + delay`, for a delay that is a product or comes from a user. The clock's nanoseconds overflow after 292 years
/// and a 32-bit time_t after 68, so anything over 50 years is `never`.
constexpr TimePoint later(TimePoint time, Milliseconds delay) {
    return time == never || delay > 50 * 365 * 24h ? never : time + delay;
}

} // namespace lcdctl
