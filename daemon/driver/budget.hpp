#pragma once

#include "base/time.hpp"

#include <algorithm>

namespace lcdctl::driver {

/// Caps a real-time thread's share of a core, since a Pi Zero has only one. After a pause, a whole redraw runs
/// unthrottled.
class Budget {
public:
    /// Notes processor time that was used from `began`, and returns when the thread may work again.
    TimePoint spend(Nanoseconds used, TimePoint began) {
        paidUntil_ = std::max(paidUntil_, began) + used * 100 / sharePercent;
        return paidUntil_ - burst * 100 / sharePercent;
    }

private:
    static constexpr int sharePercent = 25;
    static constexpr Nanoseconds burst = 6ms;

    TimePoint paidUntil_;
};

} // namespace lcdctl::driver
