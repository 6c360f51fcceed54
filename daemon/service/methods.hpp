#pragma once

#include "service/edit.hpp"

namespace lcdctl::service {

struct Query;

/// One row of the API. It has one of the three functions.
struct Method {
    std::string_view name;
    /// Changes one display's scene.
    void (*change)(const Request&, const Edit&) = nullptr;
    /// Answers from the scene as it is at that point of a batch.
    Value (*ask)(const Request&, const Query&) = nullptr;
    /// Answers from the display, and so after the whole of a batch. It is also called before, to check the request.
    Value (*look)(const Request&, const Query&) = nullptr;
};

/// Throws UnknownMethod.
const Method& methodNamed(std::string_view name);

/// Applies a request of the config or of saved state. Throws Error.
void applyStored(const Request& request, const Edit& edit);

} // namespace lcdctl::service
