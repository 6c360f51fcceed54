#include "base/value.hpp"

namespace lcdctl {

namespace {
const Value absentValue;
}

Value::Value() = default;
Value::Value(const Value& other) = default;
Value::Value(Value&& other) noexcept = default;
Value& Value::operator=(const Value& other) = default;
Value& Value::operator=(Value&& other) noexcept = default;
Value::~Value() = default;

Value::Value(bool flag) : data_{flag} {}
Value::Value(std::int64_t number) : data_{number} {}
Value::Value(double number) : data_{number} {}
Value::Value(std::string text) : data_{std::move(text)} {}
Value::Value(std::string_view text) : data_{std::string{text}} {}
Value::Value(const char* text) : data_{std::string{text}} {}
Value::Value(List list) : data_{std::move(list)} {}
Value::Value(Fields fields) : data_{std::move(fields)} {}

const Value& Value::operator[](std::string_view name) const {
    const auto* fields = get<Fields>();
    return fields != nullptr ? valueNamed(*fields, name) : absentValue;
}

bool Value::operator==(const Value& other) const {
    return data_ == other.data_;
}

const Value& valueNamed(const Fields& fields, std::string_view name) {
    for (const auto& [key, value] : fields) {
        if (key == name) {
            return value;
        }
    }
    return absentValue;
}

} // namespace lcdctl
