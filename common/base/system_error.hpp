#pragma once

#include <cerrno>
#include <string>
#include <system_error>

namespace lcdctl {

/// Throws std::system_error for `errno`, with `what` as its context.
[[noreturn]] inline void throwErrno(const std::string& what) {
    throw std::system_error{errno, std::generic_category(), what};
}

/// For functions that return a negative errno, as libsystemd's do: passes on a result, or throws std::system_error.
inline int checked(int result, const char* what) {
    if (result < 0) {
        throw std::system_error{-result, std::generic_category(), what};
    }
    return result;
}

} // namespace lcdctl
