#include "api/dbus/bus_probe.hpp"

#include <utility>

namespace lcdctl::dbus {

BusProbe::BusProbe(loop::Loop& loop, BusType bus, bool waitForSocket, ResultHandler onResult)
    : onResult_{std::move(onResult)} {
    const std::string address = addressOf(bus);
    const auto check = [&](int result) { checked(result, address.c_str()); };
    sd_bus* handle = nullptr;
    check(sd_bus_new(&handle));
    bus_.reset(handle);
    check(sd_bus_set_address(handle, address.c_str()));
    check(sd_bus_set_bus_client(handle, 1));
    check(sd_bus_set_watch_bind(handle, waitForSocket ? 1 : 0));
    check(sd_bus_start(handle));
    attach(handle, loop);

    const auto onAnswer = [](sd_bus_message* answer, void* self, sd_bus_error* /*error*/) {
        static_cast<BusProbe*>(self)->onResult_(errorOf(answer));
        return 0;
    };
    sd_bus_slot* slot = nullptr;
    check(sd_bus_call_method_async(handle, &slot, driverName, driverPath, driverName, "GetId", onAnswer, this, ""));
    question_.reset(slot);
}

void attach(sd_bus* bus, loop::Loop& loop) {
    sd_bus_set_close_on_exit(bus, 0);
    checked(sd_bus_attach_event(bus, loop.get(), 0), "cannot add the bus to the event loop");
}

} // namespace lcdctl::dbus
