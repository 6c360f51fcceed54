#pragma once

#include <array>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace lcdctl::schema {

enum class Cause {
    parseError,
    invalidRequest,
    unknownMethod,
    invalidArgument,
    internalError,
    notFound,
    notOwner,
    limitExceeded,
    offline,
    unsupported,
    aborted,
};

struct CauseRow {
    /// What clients see on every interface.
    std::string_view name;
    /// The negative ones are JSON-RPC's own.
    int code;
};

constexpr CauseRow rowOf(Cause cause) {
    constexpr auto rows = std::to_array<CauseRow>({
        {"ParseError", -32700},
        {"InvalidRequest", -32600},
        {"UnknownMethod", -32601},
        {"InvalidArgument", -32602},
        {"InternalError", -32603},
        {"NotFound", 1},
        {"NotOwner", 2},
        {"LimitExceeded", 3},
        {"Offline", 4},
        {"Unsupported", 5},
        {"Aborted", 6},
    });
    return rows.at(static_cast<std::size_t>(cause));
}

constexpr std::string_view nameOf(Cause cause) {
    return rowOf(cause).name;
}

/// A refused request. The message is one printable line that names the cause.
class Error : public std::runtime_error {
public:
    Error(Cause cause, const std::string& message, std::string field = {})
        : std::runtime_error{message}, cause_{cause}, field_{std::move(field)} {}

    [[nodiscard]] Cause cause() const { return cause_; }
    /// The field at fault, if one is.
    [[nodiscard]] const std::string& field() const { return field_; }

private:
    Cause cause_;
    std::string field_;
};

} // namespace lcdctl::schema
