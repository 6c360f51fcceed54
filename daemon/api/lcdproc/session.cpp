#include "api/lcdproc/session.hpp"

#include "api/lcdproc/commands.hpp"
#include "schema/limits.hpp"

#include <fmt/core.h>

#include <memory>
#include <utility>

namespace lcdctl::api::lcdproc {

namespace {

class Session final : public stream::Protocol {
public:
    Session(std::shared_ptr<Hub> hub, stream::Peer& peer)
        : hub_{std::move(hub)}, screens_{*hub_, peer}, conversation_{*hub_, peer, screens_} {}

    void onLine(std::string_view line) override { answer(conversation_, line); }

    void onLongLine() override {
        conversation_.complain(fmt::format("the limit is {} bytes in a line", schema::limits::messageBytes));
    }

    void onPause() override {
        screens_.publish();
        hub_->service.refresh();
    }

private:
    std::shared_ptr<Hub> hub_;
    Screens screens_;
    Conversation conversation_;
};

} // namespace

stream::Rules rules(service::Service& service, const std::string& display, bool rawText) {
    return {.terminators = {'\n', '\r', '\0'},
            .longestLine = schema::limits::messageBytes,
            .mostConnections = schema::limits::clients,
            .refusal = fmt::format("huh? the limit is {} connections", schema::limits::clients),
            .makeProtocol = [hub = std::make_shared<Hub>(Hub{service, display, rawText})](stream::Peer& peer) {
                return std::make_unique<Session>(hub, peer);
            }};
}

} // namespace lcdctl::api::lcdproc
