#pragma once

#include "service/batch.hpp"
#include "service/event.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// JSON-RPC 2.0, as docs/socket.md gives it.
namespace lcdctl::api::socket {

/// How the replies to one line are to be wrapped.
struct Envelope {
    bool isBatch = false;
    /// One for each request; empty where it wants no reply.
    std::vector<std::optional<Value>> ids;
};

struct Message {
    Envelope envelope;
    std::vector<service::Request> requests;
    /// If any of it is not a request: the results, with no need to ask the service.
    std::optional<service::Results> refused;
};

Message parseMessage(std::string_view line);

/// Empty if no request wants a reply.
std::string formatReplies(const Envelope& envelope, service::Results results);

/// The reply to something that has no id.
std::string formatRefusal(const schema::Error& error);

std::string formatEvent(const service::Event& event);

} // namespace lcdctl::api::socket
