#pragma once

#include "api/dbus/callers.hpp"
#include "dbus/library.hpp"

#include <exception>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

/// Where the service's results and errors become replies.
namespace lcdctl::dbus {

/// The start of an error's message, which says whose it is.
std::string placeInBatch(std::size_t index, std::size_t count);

/// org.lcdctl.Lcd1.Error.CAUSE for a refusal.
sdbus::Error toBusError(const std::exception& error);

/// Submits the requests that `translate` makes, and then calls either `succeed`, with a value for each, or `fail`.
/// Throws nothing.
void serve(Callers& callers, const std::function<std::vector<service::Request>()>& translate,
           std::function<void(const List&)> succeed, const std::function<void(const sdbus::Error&)>& fail);

/// Answers a call whose reply `convert` makes from the values.
template <class Output, class Translate, class Convert>
void answer(sdbus::Result<Output> result, Callers& callers, const Translate& translate, const Convert& convert) {
    const auto reply = std::make_shared<sdbus::Result<Output>>(std::move(result));
    serve(
        callers, translate, [reply, convert](const List& values) { reply->returnResults(convert(values)); },
        [reply](const sdbus::Error& error) { reply->returnError(error); });
}

/// Answers a call whose reply is empty.
void answer(sdbus::Result<> result, Callers& callers, const service::Request& request);

} // namespace lcdctl::dbus
