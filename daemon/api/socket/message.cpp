#include "api/socket/message.hpp"

#include "base/encoding.hpp"
#include "schema/limits.hpp"
#include "json/json.hpp"

#include <algorithm>
#include <utility>

namespace lcdctl::api::socket {

namespace {

using schema::Cause;
using schema::Error;

bool isId(const Value& id) {
    return id.get<bool>() == nullptr && id.get<List>() == nullptr && id.get<Fields>() == nullptr;
}

std::optional<Value> idOf(const Value& request) {
    const auto* members = request.get<Fields>();
    if (members == nullptr || std::ranges::count(*members, "id", &Fields::value_type::first) == 0) {
        return std::nullopt;
    }
    return isId(request["id"]) ? request["id"] : Value{};
}

void expectRequest(bool holds, const char* fault) {
    if (!holds) {
        throw Error{Cause::invalidRequest, fault};
    }
}

service::Request toRequest(Value value) {
    auto* members = value.get<Fields>();
    expectRequest(members != nullptr, R"(a request is an object, such as {"id":1,"method":"status"})");
    expectRequest(value["method"].get<std::string>() != nullptr, "a request needs a method, as a string");
    service::Request request;
    for (auto& [key, member] : *members) {
        expectRequest(&value[key] == &member, "a member of the request is given twice");
        if (key == "method") {
            request.method = std::move(*member.get<std::string>());
        } else if (key == "params" && member.get<Fields>() != nullptr) {
            request.fields = std::move(*member.get<Fields>());
        } else if (key == "params") {
            expectRequest(member.isNull() || member == Value{List{}}, "params must be an object");
        } else if (key == "id") {
            expectRequest(isId(member), "id must be a string, a number or null");
        } else if (key == "jsonrpc") {
            expectRequest(member == Value{"2.0"}, R"(jsonrpc must be "2.0")");
        } else {
            throw Error{Cause::invalidRequest,
                        "a request has no member " + inQuotes(key) + "; a method's fields go in params"};
        }
    }
    return request;
}

Message refusedMessage(const Error& error) {
    return {.envelope = {.ids = {Value{}}}, .refused = service::Results{error}};
}

Message toMessage(List members, bool isBatch) {
    Message message{.envelope = {isBatch}};
    for (auto& member : members) {
        auto& id = message.envelope.ids.emplace_back(idOf(member));
        try {
            message.requests.push_back(toRequest(std::move(member)));
        } catch (const Error& error) {
            id = id.value_or(Value{});
            if (!message.refused) {
                message.refused = service::refusedBatch(members.size(), message.requests.size(), error);
            }
            message.refused->at(message.envelope.ids.size() - 1) = error;
        }
    }
    return message;
}

Fields describeError(const Error& error) {
    Fields data{{"cause", nameOf(error.cause())}};
    if (!error.field().empty()) {
        data.emplace_back("field", error.field());
    }
    return {{"code", rowOf(error.cause()).code}, {"message", error.what()}, {"data", std::move(data)}};
}

Fields replyTo(const Value& id, service::Result result) {
    Fields reply;
    reply.reserve(3);
    reply.emplace_back("jsonrpc", "2.0");
    reply.emplace_back("id", id);
    if (auto* value = std::get_if<Value>(&result)) {
        reply.emplace_back("result", std::move(*value));
    } else {
        reply.emplace_back("error", describeError(std::get<Error>(result)));
    }
    return reply;
}

} // namespace

Message parseMessage(std::string_view line) {
    try {
        Value value = json::parse(line, schema::limits::nesting);
        if (auto* batch = value.get<List>()) {
            expectRequest(!batch->empty(), "a batch needs at least one request");
            service::checkBatchLength(batch->size());
            return toMessage(std::move(*batch), true);
        }
        List single;
        single.push_back(std::move(value));
        return toMessage(std::move(single), false);
    } catch (const json::TooDeep& fault) {
        return refusedMessage({Cause::limitExceeded, fault.what()});
    } catch (const json::SyntaxError& fault) {
        return refusedMessage({Cause::parseError, fault.what()});
    } catch (const Error& error) {
        return refusedMessage(error);
    }
}

std::string formatReplies(const Envelope& envelope, service::Results results) {
    List replies;
    for (std::size_t index = 0; index < results.size(); ++index) {
        if (const auto& id = envelope.ids.at(index)) {
            replies.emplace_back(replyTo(*id, std::move(results[index])));
        }
    }
    if (replies.empty()) {
        return {};
    }
    return envelope.isBatch ? json::format(std::move(replies)) : json::format(replies.front());
}

std::string formatRefusal(const Error& error) {
    return json::format(replyTo({}, error));
}

std::string formatEvent(const service::Event& event) {
    Fields params{{"event", schema::keywordOf(event.kind)}, {"display", event.display}};
    params.insert(params.end(), event.details.begin(), event.details.end());
    return json::format(Fields{{"jsonrpc", "2.0"}, {"method", "event"}, {"params", std::move(params)}});
}

} // namespace lcdctl::api::socket
