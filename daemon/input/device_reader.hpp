#pragma once

#include "input/device.hpp"
#include "loop/loop.hpp"

#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace lcdctl::input {

/// Keeps a device open and read. One that is missing or lost is logged once, and tried again until it is back.
class DeviceReader {
public:
    using Open = std::function<std::unique_ptr<Device>()>;

    /// `subject` names it in the log.
    DeviceReader(loop::Loop& loop, std::string subject, Open open);

    /// Opens the device if need be, and reads it.
    void read();

private:
    void attach();
    void lose(const std::string& cause);

    loop::Loop& loop_;
    std::string subject_;
    Open open_;
    bool lost_ = false;
    Milliseconds retryDelay_{};
    std::unique_ptr<Device> device_;
    std::optional<loop::Watch> watch_;
    loop::Timer timer_;
};

} // namespace lcdctl::input
