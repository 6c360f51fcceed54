#pragma once

#include <string>
#include <vector>

namespace lcdctl::client {

/// Reads keys from the terminal as they are typed, if this process has one to itself. There is one at a time, and a
/// signal that ends the process puts the terminal back too.
class Keyboard {
public:
    Keyboard();
    ~Keyboard();
    Keyboard(const Keyboard&) = delete;
    Keyboard& operator=(const Keyboard&) = delete;

    /// Readable when a key has been typed; -1 without a terminal.
    [[nodiscard]] int fd() const { return fd_; }

    /// The buttons that the keys typed so far stand for.
    std::vector<std::string> takeButtons();

private:
    int fd_ = -1;
};

} // namespace lcdctl::client
