#include "host/change_watch.hpp"

#include "log/log.hpp"

#include <fcntl.h>
#include <linux/rtnetlink.h>
#include <sys/epoll.h>
#include <sys/inotify.h>
#include <sys/socket.h>
#include <sys/timerfd.h>

#include <fmt/core.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <limits>
#include <utility>

namespace lcdctl::host {

namespace {

/// A timer that never expires: setting the clock cancels it (timerfd_create(2)).
bool awaitClockStep(int fd) {
    itimerspec farAway{};
    farAway.it_value.tv_sec = std::numeric_limits<std::time_t>::max();
    return ::timerfd_settime(fd, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, &farAway, nullptr) == 0;
}

UniqueFd openClockSteps() {
    UniqueFd fd{::timerfd_create(CLOCK_REALTIME, TFD_NONBLOCK | TFD_CLOEXEC)};
    return fd && awaitClockStep(fd.get()) ? std::move(fd) : UniqueFd{};
}

bool takeClockStep(int fd) {
    awaitClockStep(fd);
    return true;
}

/// /etc/localtime is a link that gets replaced, so it is the folder that has to be watched.
UniqueFd openZoneChanges() {
    UniqueFd fd{::inotify_init1(IN_NONBLOCK | IN_CLOEXEC)};
    constexpr auto events = IN_CREATE | IN_MOVED_TO | IN_CLOSE_WRITE | IN_DELETE;
    return fd && ::inotify_add_watch(fd.get(), "/etc", events) >= 0 ? std::move(fd) : UniqueFd{};
}

bool takeZoneChange(int fd) {
    std::array<char, 4096> buffer{};
    const auto length = ::read(fd, buffer.data(), buffer.size());
    bool found = false;
    inotify_event event{};
    for (ssize_t at = 0; at < length; at += static_cast<ssize_t>(sizeof event + event.len)) {
        std::memcpy(&event, &buffer[at], sizeof event);
        found = found || (event.mask & IN_Q_OVERFLOW) != 0 ||
                (event.len > 0 && std::string_view{&buffer[at + sizeof event]} == "localtime");
    }
    return found;
}

UniqueFd openNameChanges() {
    return UniqueFd{::open("/proc/sys/kernel/hostname", O_RDONLY | O_CLOEXEC)};
}

UniqueFd openNetworkChanges() {
    UniqueFd fd{::socket(AF_NETLINK, SOCK_RAW | SOCK_NONBLOCK | SOCK_CLOEXEC, NETLINK_ROUTE)};
    sockaddr_nl groups{};
    groups.nl_family = AF_NETLINK;
    groups.nl_groups = RTMGRP_LINK | RTMGRP_IPV4_IFADDR | RTMGRP_IPV4_ROUTE | RTMGRP_IPV6_IFADDR | RTMGRP_IPV6_ROUTE;
    return fd && ::bind(fd.get(), reinterpret_cast<sockaddr*>(&groups), sizeof groups) == 0 ? std::move(fd)
                                                                                            : UniqueFd{};
}

/// What the messages say does not matter, nor that some were lost (ENOBUFS): everything is read anew.
bool takeNetworkChange(int fd) {
    constexpr int mostAtOnce = 256;
    char start = 0;
    for (int taken = 0; taken < mostAtOnce; ++taken) {
        if (::recv(fd, &start, 1, 0) < 0 && errno != ENOBUFS) {
            break;
        }
    }
    return true;
}

} // namespace

const ChangeSource clockSteps{"the clock", openClockSteps, EPOLLIN, takeClockStep};
const ChangeSource zoneChanges{"the time zone", openZoneChanges, EPOLLIN, takeZoneChange};
// The kernel reports each new name once, as an exceptional condition on the file; there is nothing to read.
const ChangeSource nameChanges{"the host name", openNameChanges, EPOLLPRI, [](int) { return true; }};
const ChangeSource networkChanges{"network addresses", openNetworkChanges, EPOLLIN, takeNetworkChange};

ChangeWatch::ChangeWatch(loop::Loop& loop, const ChangeSource& source, std::function<void()> handler)
    : loop_{loop}, source_{source}, handler_{std::move(handler)} {}

bool ChangeWatch::arm() {
    if (watch_) {
        return true;
    }
    fd_ = source_.open();
    if (!fd_) {
        if (!std::exchange(warned_, true)) {
            log::warning(fmt::format("changes of {} will show late: {}", source_.subject, std::strerror(errno)));
        }
        return false;
    }
    watch_.emplace(loop_, fd_.get(), source_.events, [this](std::uint32_t) {
        if (source_.take(fd_.get())) {
            handler_();
        }
    });
    return true;
}

} // namespace lcdctl::host
