#pragma once

#include "base/value.hpp"
#include "schema/error.hpp"

#include <string>
#include <utility>

namespace lcdctl::mqtt {

/// A request for the daemon's socket.
inline Fields request(const char* method, Fields params = {}) {
    return {{"id", 1}, {"method", method}, {"params", std::move(params)}};
}

/// For a message that stands for no request.
[[noreturn]] inline void refuse(const std::string& why) {
    throw schema::Error{schema::Cause::invalidArgument, why};
}

} // namespace lcdctl::mqtt
