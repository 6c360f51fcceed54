#pragma once

#include "schema/error.hpp"
#include "schema/methods.hpp"
#include "schema/values.hpp"

/// Holds a request to its rows. Everything here throws Error.
namespace lcdctl::schema {

const Method& methodNamed(std::string_view name);

/// Checks each of the `given` fields by itself, as one of the method's own or of `more`. A null one is not set.
Values check(const Method& method, FieldList more, const Fields& given);

/// Throws InvalidArgument: "FIELD must be WANTED, not VALUE".
[[noreturn]] void refuse(const Field& field, std::string_view wanted, const Value& value);

/// Throws InvalidArgument.
[[noreturn]] void refuse(const Field& field, const std::string& message);

} // namespace lcdctl::schema
