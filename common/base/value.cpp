#include "base/value.hpp"

namespace lcdctl {

namespace {
const Value absentValue;
}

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
