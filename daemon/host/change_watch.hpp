#pragma once

#include "base/unique_fd.hpp"
#include "loop/loop.hpp"

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

namespace lcdctl::host {

/// One way in which the kernel announces a change.
struct ChangeSource {
    std::string_view subject;
    /// Empty, with errno set, if it cannot be had.
    UniqueFd (*open)();
    /// For epoll.
    std::uint32_t events;
    /// Takes what is waiting on the descriptor, and says whether it was about the subject.
    bool (*take)(int fd);
};

extern const ChangeSource clockSteps;
extern const ChangeSource zoneChanges;
extern const ChangeSource nameChanges;
extern const ChangeSource networkChanges;

/// Calls a handler on each change, from the first `arm` on.
class ChangeWatch {
public:
    ChangeWatch(loop::Loop& loop, const ChangeSource& source, std::function<void()> handler);

    /// Call before reading the fact, so that no change slips between. Says whether changes will be announced.
    bool arm();

private:
    loop::Loop& loop_;
    const ChangeSource& source_;
    std::function<void()> handler_;
    bool warned_ = false;
    UniqueFd fd_;
    std::optional<loop::Watch> watch_;
};

} // namespace lcdctl::host
