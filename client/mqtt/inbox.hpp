#pragma once

#include "mqtt/router.hpp"

#include <list>

namespace lcdctl::mqtt {

/// The jobs that wait for the daemon, oldest first, without those that a newer one has superseded.
class Inbox {
public:
    /// Gives those that had to make room.
    std::list<Job> add(Job job);

    /// For a job that was taken but may not have been done.
    void putBack(Job job);

    std::list<Job> takeAll();
    std::list<Job> takeCalls();

private:
    [[nodiscard]] std::list<Job>::iterator findRival(const Job& job);

    std::list<Job> jobs_;
    std::size_t bytes_ = 0;
};

} // namespace lcdctl::mqtt
