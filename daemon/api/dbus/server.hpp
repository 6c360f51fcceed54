#pragma once

#include "dbus/names.hpp"
#include "loop/loop.hpp"
#include "service/service.hpp"

#include <functional>
#include <memory>
#include <string>

namespace lcdctl::dbus {

class BusProbe;
class Endpoint;

/// Keeps the service on a bus, whenever there is one. A bus that is missing or lost is logged once and waited for.
class Server {
public:
    /// Calls `settled` once, from the loop: when the objects are exported and the name is taken, or when it is clear
    /// that this has to wait.
    Server(loop::Loop& loop, service::Service& service, BusType bus, std::function<void()> settled);
    ~Server();

private:
    void probeBus();
    void join();
    void onName();
    void retry(const std::string& error);
    void report(const std::string& error);
    void settle();

    loop::Loop& loop_;
    service::Service& service_;
    BusType bus_;
    std::function<void()> settled_;
    /// Until the first attempt has failed, a missing bus is logged at once. Later attempts wait for its socket.
    bool isFirstAttempt_ = true;
    bool hasReported_ = false;
    Milliseconds pause_;
    std::unique_ptr<BusProbe> probe_;
    std::unique_ptr<Endpoint> endpoint_;
    loop::Timer nextAttempt_;
    loop::Timer joining_;
    loop::Timer startTimeout_;
};

} // namespace lcdctl::dbus
