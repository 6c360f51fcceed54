#pragma once

#include <cstdint>

namespace lcdctl {

/// A user id, or one of these.
enum class User : std::uint32_t {
    root = 0,
    /// The front end will say later.
    pending = 0xFFFFFFFE,
    /// It cannot be known, and is the same as no other.
    anyone = 0xFFFFFFFF,
};

/// Whether `user` may do in the place of `owner`.
constexpr bool standsFor(User user, User owner) {
    return user == User::root || (user == owner && user < User::pending);
}

} // namespace lcdctl
