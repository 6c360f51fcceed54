#pragma once

#include "config_file/entry.hpp"
#include "schema/field.hpp"

/// The API's fields as the keys of a table.
namespace lcdctl::config {

void addKeys(schema::FieldList fields, std::vector<std::string_view>& keys);

/// Those of `rows` that the table has, for a request. The request's own checks are left to the service.
void addFields(const Entry& table, schema::FieldList rows, Fields& fields);

} // namespace lcdctl::config
