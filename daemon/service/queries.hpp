#pragma once

#include "service/display.hpp"
#include "service/event.hpp"

/// The methods that change no display.
namespace lcdctl::service {

struct Query {
    const Displays& displays;
    /// The one that the request names, or the default.
    const Display& display;
    /// The caller's.
    Subscription& subscription;
    Caller caller;
};

Value listScreens(const Values& given, const Query& query);
Value listRegions(const Values& given, const Query& query);
Value listGlyphs(const Values& given, const Query& query);
Value showView(const Values& given, const Query& query);
Value showStatus(const Values& given, const Query& query);
Value subscribe(const Values& given, const Query& query);

/// `state`, and `cause` if it is offline: the result of every change.
Fields describeState(const Display& display);

/// One member of `status`'s `displays`.
Fields describeStatus(const Display& display);

/// The result of `show`, without the dots.
Fields describeView(const Display& display);

} // namespace lcdctl::service
