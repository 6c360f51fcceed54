#include "base/paths.hpp"
#include "base/unique_fd.hpp"
#include "link/failure.hpp"
#include "link/link.hpp"
#include "json/json.hpp"

#include <grp.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <deque>
#include <exception>
#include <optional>
#include <string_view>
#include <utility>

namespace lcdctl::client {

namespace {

/// The group whose members may write to the socket.
std::string groupOfSocket(const std::string& path) {
    struct stat about{};
    const bool isForGroup = ::stat(path.c_str(), &about) == 0 && about.st_gid != 0 && (about.st_mode & S_IWGRP) != 0;
    const auto* entry = isForGroup ? ::getgrgid(about.st_gid) : nullptr;
    return entry != nullptr ? entry->gr_name : displayGroup;
}

[[noreturn]] void failToConnect(const std::string& path, int error) {
    if (error == EACCES || error == EPERM) {
        throw Forbidden{path, groupOfSocket(path)};
    }
    if (error == ENOENT || error == ECONNREFUSED) {
        throw Absent{"lcdctld is not running at " + path + "; " + howToStart};
    }
    throw Absent{"cannot reach lcdctld at " + path + ": " + std::strerror(error)};
}

UniqueFd openSocket(const std::string& path, Milliseconds patience) {
    sockaddr_un address{.sun_family = AF_UNIX};
    if (path.size() >= sizeof address.sun_path) {
        throw args::UsageError{"the socket path " + path + " is longer than " +
                               std::to_string(sizeof address.sun_path - 1) + " bytes"};
    }
    std::ranges::copy(path, address.sun_path);

    // The limit holds for connect() as well, which waits while the daemon's backlog is full.
    const timeval limit{.tv_sec = static_cast<time_t>(patience / 1s),
                        .tv_usec = static_cast<suseconds_t>(patience % 1s / 1us)};
    UniqueFd fd{::socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0)};
    if (!fd || ::setsockopt(fd.get(), SOL_SOCKET, SO_SNDTIMEO, &limit, sizeof limit) < 0 ||
        ::connect(fd.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) < 0) {
        failToConnect(path, errno);
    }
    return fd;
}

class SocketLink final : public Link {
public:
    SocketLink(std::string path, Milliseconds patience)
        : path_{std::move(path)}, patience_{patience}, fd_{openSocket(path_, patience)} {}

    Value call(const std::string& method, const Fields& fields) override {
        send(json::format(Fields{{"id", 1}, {"method", method}, {"params", fields}}) + '\n');
        for (;;) {
            const Value message = receive(patience_);
            if (const auto* refusal = message["error"]["message"].get<std::string>()) {
                const auto* cause = message["error"]["data"]["cause"].get<std::string>();
                throwRefusal(cause != nullptr ? *cause : "", *refusal);
            }
            if (!message["id"].isNull()) {
                return message["result"];
            }
            events_.push_back(message["params"]);
        }
    }

    Value nextEventOr(int other) override {
        if (events_.empty()) {
            return !received_.empty() || awaitEither(fd_.get(), other) ? receive(std::nullopt)["params"] : Value{};
        }
        Value event = std::move(events_.front());
        events_.pop_front();
        return event;
    }

    void dropEvents() override { events_.clear(); }

private:
    /// Ignores a failure: a daemon that hung up may have sent an error first, which `receive` then reports.
    void send(std::string_view bytes) {
        while (!bytes.empty()) {
            const auto sent = ::send(fd_.get(), bytes.data(), bytes.size(), MSG_NOSIGNAL);
            if (sent < 0 && errno != EINTR) {
                return;
            }
            bytes.remove_prefix(std::max<ssize_t>(sent, 0));
        }
    }

    Value receive(std::optional<Milliseconds> patience) {
        std::size_t end = 0;
        while ((end = received_.find('\n')) == std::string::npos) {
            readMore(patience);
        }
        const std::string line = received_.substr(0, end);
        received_.erase(0, end + 1);
        try {
            return json::parse(line);
        } catch (const json::SyntaxError&) {
            throw Failure{Exit::unreachable, "the program at " + path_ + " is not lcdctld: its answer is not JSON"};
        }
    }

    void readMore(std::optional<Milliseconds> patience) {
        pollfd readable{.fd = fd_.get(), .events = POLLIN};
        if (::poll(&readable, 1, patience ? static_cast<int>(patience->count()) : -1) == 0) {
            throw Absent{"lcdctld at " + path_ + " does not answer; see 'systemctl status lcdctld'"};
        }
        std::array<char, 4096> buffer{};
        const auto count = ::recv(fd_.get(), buffer.data(), buffer.size(), MSG_DONTWAIT);
        if (count > 0) {
            received_.append(buffer.data(), count);
        } else if (count == 0 || (errno != EINTR && errno != EAGAIN)) {
            throw Absent{"lcdctld at " + path_ + " closed the connection; see 'journalctl -u lcdctld'"};
        }
    }

    std::string path_;
    Milliseconds patience_;
    UniqueFd fd_;
    std::string received_;
    /// Those that came while a call waited for its answer.
    std::deque<Value> events_;
};

/// If neither daemon can be used, the failure is about the system's.
std::unique_ptr<Link> connectToDefaultSocket(Milliseconds patience) {
    try {
        return std::make_unique<SocketLink>(systemSocketPath, patience);
    } catch (const Failure&) {
        const auto systemFailure = std::current_exception();
        try {
            return std::make_unique<SocketLink>(userSocketPath(), patience);
        } catch (const Failure&) {
            std::rethrow_exception(systemFailure);
        }
    }
}

} // namespace

bool awaitEither(int first, int second) {
    std::array watched{pollfd{.fd = first, .events = POLLIN}, pollfd{.fd = second, .events = POLLIN}};
    while (::poll(watched.data(), watched.size(), -1) < 0 && errno == EINTR) {
    }
    return watched[1].revents == 0;
}

std::unique_ptr<Link> connectToSocket(const std::string& path, Milliseconds patience) {
    if (!path.empty()) {
        return std::make_unique<SocketLink>(path, patience);
    }
    if (const char* chosen = std::getenv("LCDCTL_SOCKET"); chosen != nullptr && *chosen != '\0') {
        return std::make_unique<SocketLink>(chosen, patience);
    }
    return connectToDefaultSocket(patience);
}

} // namespace lcdctl::client
