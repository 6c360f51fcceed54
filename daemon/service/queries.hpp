#pragma once

#include "service/display.hpp"
#include "service/event.hpp"

/// The methods that change no display.
namespace lcdctl::service {

struct Query {
    const Displays& displays;
    /// The caller's.
    Subscription& subscription;
};

Value listScreens(const Request& request, const Query& query);
Value listRegions(const Request& request, const Query& query);
Value listGlyphs(const Request& request, const Query& query);
Value showView(const Request& request, const Query& query);
Value showStatus(const Request& request, const Query& query);
Value subscribe(const Request& request, const Query& query);

/// `state`, and `cause` if it is offline: the result of every change.
Fields describeState(const Display& display);

/// One member of `status`'s `displays`.
Fields describeStatus(const Display& display);

/// The result of `show`, without the dots.
Fields describeView(const Display& display);

} // namespace lcdctl::service
