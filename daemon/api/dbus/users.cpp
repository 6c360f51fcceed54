#include "api/dbus/users.hpp"

#include <cstdint>
#include <utility>

namespace lcdctl::dbus {

Users::Users(sd_bus* bus, Hooks hooks) : bus_{bus}, hooks_{std::move(hooks)} {
    // If the bus refuses this, sd-bus closes the connection.
    sd_bus_slot* slot = nullptr;
    checked(sd_bus_match_signal_async(bus, &slot, driverName, driverPath, driverName, "NameOwnerChanged", onOwnerChange,
                                      nullptr, this),
            "cannot watch the callers");
    watch_.reset(slot);
}

User Users::userOf(const std::string& name) {
    checked(requestUser(name), "cannot ask who the caller is");
    return entries_.at(name).user;
}

int Users::requestUser(const std::string& name) {
    Entry& asked = entries_.try_emplace(name, Entry{this, name}).first->second;
    if (asked.question || asked.user != User::pending) {
        return 0;
    }
    sd_bus_slot* slot = nullptr;
    const int result = sd_bus_call_method_async(bus_, &slot, driverName, driverPath, driverName,
                                                "GetConnectionUnixUser", onAnswer, &asked, "s", name.c_str());
    asked.question.reset(slot);
    return result;
}

int Users::onOwnerChange(sd_bus_message* signal, void* self, sd_bus_error* /*error*/) {
    auto& all = *static_cast<Users*>(self);
    const char* name = nullptr;
    const char* before = nullptr;
    const char* after = nullptr;
    if (!isFromDriver(signal) || sd_bus_message_read(signal, "sss", &name, &before, &after) < 0 || *name != ':') {
        return 0;
    }
    if (*after != '\0') {
        all.requestUser(name);
    } else {
        all.hooks_.left(name);
        all.entries_.erase(name);
    }
    return 0;
}

int Users::onAnswer(sd_bus_message* answer, void* entry, sd_bus_error* /*error*/) {
    auto& asked = *static_cast<Entry*>(entry);
    std::uint32_t id = 0;
    const bool known = errorOf(answer).empty() && sd_bus_message_read_basic(answer, SD_BUS_TYPE_UINT32, &id) > 0;
    asked.user = known ? User{id} : User::anyone;
    asked.question.reset();
    asked.all->hooks_.learnt(asked.name);
    return 0;
}

} // namespace lcdctl::dbus
