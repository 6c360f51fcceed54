#pragma once

#include "base/user.hpp"
#include "dbus/library.hpp"

#include <functional>
#include <map>
#include <string>

namespace lcdctl::dbus {

/// Whose the connections to the bus are. Only the bus knows, and only while they last: a program that sends one call
/// and waits for no reply may be gone when that call arrives. So each is asked about as soon as it joins the bus.
class Users {
public:
    /// Each gets a unique name.
    struct Hooks {
        std::function<void(const std::string&)> learnt;
        /// After all of that connection's calls.
        std::function<void(const std::string&)> left;
    };

    Users(sd_bus* bus, Hooks hooks);

    /// `pending` until the bus has said; `learnt` or `left` then follows.
    User userOf(const std::string& name);

private:
    struct Entry {
        Users* all;
        std::string name;
        User user = User::pending;
        Slot question = {};
    };

    static int onOwnerChange(sd_bus_message* signal, void* self, sd_bus_error* error);
    static int onAnswer(sd_bus_message* answer, void* entry, sd_bus_error* error);
    int requestUser(const std::string& name);

    sd_bus* bus_;
    Hooks hooks_;
    std::map<std::string, Entry> entries_;
    Slot watch_;
};

} // namespace lcdctl::dbus
