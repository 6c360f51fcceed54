#include "api/dbus/message_limits.hpp"

#include "dbus/library.hpp"
#include "schema/error.hpp"
#include "schema/limits.hpp"

#include <fmt/core.h>

#include <cstdint>
#include <cstring>

namespace lcdctl::dbus {

namespace {

/// sd-bus does not tell a message's size, so it is reckoned: the bytes of each string, and four for each value.
class MessageMeter {
public:
    explicit MessageMeter(sd_bus_message* message) : message_{message} {}

    void measureValues(std::size_t depth) {
        char type = 0;
        const char* contents = nullptr;
        while (checked(sd_bus_message_peek_type(message_, &type, &contents), failure) > 0) {
            add(sizeof(std::uint32_t));
            if (contents == nullptr) {
                measureBasic(type);
            } else {
                measureContainer(type, contents, depth);
            }
        }
    }

private:
    static constexpr const char* failure = "cannot read the message";

    void measureBasic(char type) {
        union {
            std::uint64_t number;
            const char* text;
        } value{};
        checked(sd_bus_message_read_basic(message_, type, &value), failure);
        if (type == SD_BUS_TYPE_STRING || type == SD_BUS_TYPE_OBJECT_PATH || type == SD_BUS_TYPE_SIGNATURE) {
            add(std::strlen(value.text));
        }
    }

    /// Only what would be a list or an object in JSON counts as nesting.
    void measureContainer(char type, const char* contents, std::size_t depth) {
        depth += type == SD_BUS_TYPE_ARRAY || type == SD_BUS_TYPE_STRUCT ? 1 : 0;
        if (depth > schema::limits::nesting) {
            throw schema::Error{
                schema::Cause::limitExceeded,
                fmt::format("a message is nested deeper than the limit of {}", schema::limits::nesting)};
        }
        checked(sd_bus_message_enter_container(message_, type, contents), failure);
        measureValues(depth);
        checked(sd_bus_message_exit_container(message_), failure);
    }

    void add(std::size_t bytes) {
        bytes_ += bytes;
        if (bytes_ > schema::limits::messageBytes) {
            throw schema::Error{schema::Cause::limitExceeded, fmt::format("a message is over the limit of {} KiB",
                                                                          schema::limits::messageBytes / 1024)};
        }
    }

    sd_bus_message* message_;
    std::size_t bytes_ = 0;
};

} // namespace

void checkLimits(sd_bus_message* message) {
    MessageMeter{message}.measureValues(0);
    sd_bus_message_rewind(message, 1);
}

} // namespace lcdctl::dbus
