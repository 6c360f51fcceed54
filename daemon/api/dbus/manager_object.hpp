#pragma once

#include "api/dbus/object.hpp"

#include <string>
#include <vector>

namespace lcdctl::dbus {

class ManagerObject final : public Object<generated::Manager_adaptor> {
public:
    explicit ManagerObject(const Context& context);

    void signalEvent(const service::Event& event);

private:
    void Call(sdbus::Result<Dictionary>&& result, std::string method, Dictionary fields) override;
    void Batch(sdbus::Result<std::vector<Dictionary>>&& result,
               std::vector<sdbus::Struct<std::string, Dictionary>> requests) override;
    std::string Version() override { return LCDCTL_VERSION; }

    Callers& callers_;
};

} // namespace lcdctl::dbus
