// Makes any sdbus-c++ do what versions 1.3 to 2.0 do: flush the bus after each message that it sends.

#include <dlfcn.h>

#include <cstdint>

// NOLINTBEGIN(readability-identifier-naming)
extern "C" [[gnu::visibility("default")]] int sd_bus_send(void* bus, void* message, std::uint64_t* cookie) {
    const auto send = reinterpret_cast<decltype(&sd_bus_send)>(dlsym(RTLD_NEXT, "sd_bus_send"));
    const auto busOf = reinterpret_cast<void* (*)(void*)>(dlsym(RTLD_DEFAULT, "sd_bus_message_get_bus"));
    const auto flush = reinterpret_cast<int (*)(void*)>(dlsym(RTLD_DEFAULT, "sd_bus_flush"));
    const int result = send(bus, message, cookie);
    flush(busOf(message));
    return result;
}
// NOLINTEND(readability-identifier-naming)
