#include "api/dbus/callers.hpp"

#include "schema/limits.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace lcdctl::dbus {

namespace {

bool isNotOwner(const service::Result& result) {
    const auto* error = std::get_if<schema::Error>(&result);
    return error != nullptr && error->cause() == schema::Cause::notOwner;
}

} // namespace

/// Only the bus knows a caller's user, and asking it takes a round trip. So a new caller starts as an ordinary user,
/// and waits for the answer only if it asks for something that is for root alone.
class Callers::Caller {
public:
    Caller(Callers& all, std::string name) : all_{all}, name_{std::move(name)}, client_{all.service_, false} {
        // Watch first, then ask: if the caller has left already, asking fails, so its departure is never missed.
        sd_bus_slot* slot = nullptr;
        checked(sd_bus_add_match_async(all.bus_, &slot, departureOf(name_).c_str(), onDeparture, onMatchAnswer, this),
                "cannot watch the caller");
        departure_.reset(slot);
        checked(sd_bus_call_method_async(all.bus_, &slot, driverName, driverPath, driverName, "GetConnectionUnixUser",
                                         onUserAnswer, this, "s", name_.c_str()),
                "cannot ask who the caller is");
        question_.reset(slot);
    }

    service::Client& client() { return client_; }

    void submit(std::vector<service::Request> requests, Done done) {
        if (!question_) {
            client_.submit(requests, std::move(done));
            return;
        }
        const auto job = std::make_shared<Job>(Job{std::move(requests), std::move(done)});
        if (!held_.empty()) {
            hold(job);
            return;
        }
        client_.submit(job->requests, [this, job](service::Results results) {
            std::ranges::any_of(results, isNotOwner) ? hold(job) : job->done(std::move(results));
        });
    }

private:
    struct Job {
        std::vector<service::Request> requests;
        Done done;
    };

    static int onUserAnswer(sd_bus_message* answer, void* self, sd_bus_error* /*error*/) {
        auto& caller = *static_cast<Caller*>(self);
        if (sd_bus_message_is_method_error(answer, SD_BUS_ERROR_NAME_HAS_NO_OWNER) > 0) {
            caller.leave();
            return 0;
        }
        std::uint32_t user = 0;
        if (errorOf(answer).empty() && sd_bus_message_read_basic(answer, SD_BUS_TYPE_UINT32, &user) > 0 && user == 0) {
            caller.client_.becomeRoot();
        }
        caller.release();
        return 0;
    }

    /// Drops a caller whose departure cannot be watched, since its owned screens would never go.
    static int onMatchAnswer(sd_bus_message* answer, void* self, sd_bus_error* /*error*/) {
        if (!errorOf(answer).empty()) {
            static_cast<Caller*>(self)->leave();
        }
        return 0;
    }

    static int onDeparture(sd_bus_message* signal, void* self, sd_bus_error* /*error*/) {
        if (isFromDriver(signal)) {
            static_cast<Caller*>(self)->leave();
        }
        return 0;
    }

    void hold(std::shared_ptr<Job> job) {
        constexpr std::size_t mostHeld = 1024;
        if (held_.size() == mostHeld) {
            throw schema::Error{
                schema::Cause::limitExceeded,
                fmt::format("the limit is {} calls that wait for the bus to name their user", mostHeld)};
        }
        held_.push_back(std::move(job));
    }

    void release() {
        question_.reset();
        for (const auto& job : std::exchange(held_, {})) {
            client_.submit(job->requests, job->done);
        }
    }

    /// Destroys this object.
    void leave() {
        release();
        all_.callers_.erase(all_.callers_.find(name_));
    }

    Callers& all_;
    std::string name_;
    service::Client client_;
    Slot departure_;
    /// Until the bus has said who it is.
    Slot question_;
    std::vector<std::shared_ptr<Job>> held_;
};

Callers::Callers(service::Service& service, sd_bus* bus) : service_{service}, bus_{bus} {}

Callers::~Callers() = default;

void Callers::submit(std::vector<service::Request> requests, Done done) {
    current().submit(std::move(requests), std::move(done));
}

void Callers::call(const service::Request& request) {
    current().client().call(request);
}

Callers::Caller& Callers::current() {
    const std::string name = sd_bus_message_get_sender(sd_bus_get_current_message(bus_));
    if (const auto known = callers_.find(name); known != callers_.end()) {
        return *known->second;
    }
    if (callers_.size() >= schema::limits::clients) {
        throw schema::Error{schema::Cause::limitExceeded,
                            fmt::format("the limit is {} connections", schema::limits::clients)};
    }
    return *callers_.emplace(name, std::make_unique<Caller>(*this, name)).first->second;
}

} // namespace lcdctl::dbus
