#pragma once

#include "service/batch.hpp"
#include "service/event.hpp"
#include "json/replies.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// JSON-RPC 2.0, as docs/socket.md gives it.
namespace lcdctl::api::socket {

struct Message {
    json::Envelope envelope;
    std::vector<service::Request> requests;
    /// If any of it is not a request: the results, with no need to ask the service.
    std::optional<service::Results> refused;
};

Message parseMessage(std::string_view line);

std::string formatEvent(const service::Event& event);

} // namespace lcdctl::api::socket
