#pragma once

#include "api/socket/ids.hpp"
#include "service/batch.hpp"
#include "service/event.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// JSON-RPC 2.0, as docs/socket.md gives it.
namespace lcdctl::api::socket {

struct Message {
    Envelope envelope;
    std::vector<service::Request> requests;
    /// If any of it is not a request: the results, with no need to ask the service.
    std::optional<service::Results> refused;
};

Message parseMessage(std::string_view line);

/// Empty if no request wants a reply.
std::string formatReplies(const Envelope& envelope, const service::Results& results);

/// The reply to a line that cannot be read as a whole: the error for each id that can be found in it, or else for null.
std::string formatRefusal(std::string_view line, const schema::Error& error);

std::string formatEvent(const service::Event& event);

} // namespace lcdctl::api::socket
