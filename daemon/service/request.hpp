#pragma once

#include "base/value.hpp"
#include "schema/error.hpp"

#include <string>

namespace lcdctl::service {

using schema::Cause;
using schema::Error;

/// A method and its fields, as docs/socket.md gives them.
struct Request {
    std::string method;
    Fields fields;

    bool operator==(const Request&) const = default;
};

} // namespace lcdctl::service
