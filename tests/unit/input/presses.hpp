#pragma once

#include "input/contact.hpp"

#include <string>
#include <vector>

namespace lcdctl::input {

/// Writes down what is reported: "next" for a press, "next held" for a long one.
struct Presses {
    std::vector<std::string> heard;
    PressHandler onPress = [this](const std::string& button, bool held) {
        heard.push_back(button + (held ? " held" : ""));
    };
};

inline TimePoint at(Nanoseconds time) {
    return TimePoint{1h + time};
}

} // namespace lcdctl::input
