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

} // namespace lcdctl
