#include "input/device_reader.hpp"

#include "log/log.hpp"

#include <sys/epoll.h>

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace lcdctl::input {

DeviceReader::DeviceReader(loop::Loop& loop, std::string subject, Open open)
    : loop_{loop}, subject_{std::move(subject)}, open_{std::move(open)}, timer_{loop, [this] { read(); }} {
    read();
}

void DeviceReader::read() {
    try {
        if (!device_) {
            attach();
        }
        timer_.set(device_->read(std::chrono::steady_clock::now()));
    } catch (const std::exception& error) {
        lose(error.what());
        return;
    }
    retryDelay_ = {};
    if (std::exchange(lost_, false)) {
        log::info(fmt::format("{} is back", subject_));
    }
}

void DeviceReader::attach() {
    device_ = open_();
    if (device_->fd() >= 0) {
        watch_.emplace(loop_, device_->fd(), EPOLLIN, [this](std::uint32_t) { read(); });
    }
}

void DeviceReader::lose(const std::string& cause) {
    watch_.reset();
    device_.reset();
    if (!std::exchange(lost_, true)) {
        log::warning(fmt::format("{} is offline: {}", subject_, cause));
    }
    retryDelay_ = std::clamp<Milliseconds>(2 * retryDelay_, 100ms, 2s);
    timer_.setIn(retryDelay_);
}

} // namespace lcdctl::input
