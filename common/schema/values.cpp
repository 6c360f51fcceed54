#include "schema/values.hpp"

#include <algorithm>

namespace lcdctl::schema {

namespace {

double asNumber(const Value& value) {
    const auto* whole = value.get<std::int64_t>();
    return whole != nullptr ? static_cast<double>(*whole) : value.as<double>();
}

} // namespace

const Value& Values::named(std::string_view name) const {
    static const Value unset;
    const auto found = std::ranges::find_if(values_, [&](const auto& each) { return each.first == name; });
    return found != values_.end() ? found->second : unset;
}

template <class Type>
Type Values::read(const Field& field) const {
    if (const Value& value = (*this)[field]; !value.isNull()) {
        return value.as<Type>();
    }
    const Value initial = defaultOf(field);
    return initial.isNull() ? Type{} : initial.as<Type>();
}

bool Values::flag(const Field& field) const {
    return read<bool>(field);
}

std::int64_t Values::integer(const Field& field) const {
    return read<std::int64_t>(field);
}

double Values::number(const Field& field) const {
    const Value value = has(field) ? (*this)[field] : defaultOf(field);
    return value.isNull() ? 0 : asNumber(value);
}

std::string Values::text(const Field& field) const {
    return read<std::string>(field);
}

std::vector<std::string> Values::texts(const Field& field) const {
    std::vector<std::string> all;
    for (const Value& each : read<List>(field)) {
        all.push_back(each.as<std::string>());
    }
    return all;
}

std::vector<double> Values::numbers(const Field& field) const {
    std::vector<double> all;
    for (const Value& each : read<List>(field)) {
        all.push_back(asNumber(each));
    }
    return all;
}

std::size_t Values::keywordIndex(const Field& field) const {
    const auto found = std::ranges::find(field.keywords, text(field));
    return found != field.keywords.end() ? found - field.keywords.begin() : 0;
}

void Values::set(const Field& field, Value value) {
    constexpr std::size_t usualCount = 4;
    std::erase_if(values_, [&](const auto& each) { return each.first == field.name || each.first == field.excludes; });
    values_.reserve(usualCount);
    values_.emplace_back(field.name, std::move(value));
}

void Values::unset(const Field& field) {
    std::erase_if(values_, [&](const auto& each) { return each.first == field.name; });
}

void Values::update(FieldList fields, const Values& given) {
    for (const Field& field : fields) {
        if (given.has(field)) {
            set(field, given[field]);
        }
    }
}

void Values::describeSet(FieldList fields, Fields& description) const {
    for (const Field& each : fields) {
        if (has(each)) {
            description.emplace_back(each.name, (*this)[each]);
        }
    }
}

void Values::describe(FieldList fields, Fields& description) const {
    for (const Field& field : fields) {
        Value value = has(field) ? (*this)[field] : defaultOf(field);
        if (!value.isNull() && !field.writeOnly && named(field.excludes).isNull()) {
            description.emplace_back(field.name, std::move(value));
        }
    }
}

Value plainNumber(double number) {
    constexpr double largestInteger = 1e18;
    const auto whole = number >= -largestInteger && number <= largestInteger ? static_cast<std::int64_t>(number) : 0;
    return static_cast<double>(whole) == number ? Value{whole} : Value{number};
}

} // namespace lcdctl::schema
