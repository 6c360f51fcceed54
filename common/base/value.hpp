#pragma once

#include <concepts>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace lcdctl {

class Value;
using List = std::vector<Value>;

/// Named values, in the order they were given.
using Fields = std::vector<std::pair<std::string, Value>>;

/// What JSON, D-Bus and TOML have in common. Each front end translates to this, so that a field is checked in one
/// place and the core needs none of their headers.
class Value {
public:
    // Not inline: every layer would compile the whole recursive variant again.
    Value();
    Value(const Value& other);
    Value(Value&& other) noexcept;
    Value& operator=(const Value& other);
    Value& operator=(Value&& other) noexcept;
    ~Value();

    Value(bool flag);
    Value(std::int64_t number);
    template <std::integral Integer>
    Value(Integer number) : Value{static_cast<std::int64_t>(number)} {}
    Value(double number);
    Value(std::string text);
    Value(std::string_view text);
    Value(const char* text);
    Value(List list);
    Value(Fields fields);

    [[nodiscard]] bool isNull() const { return data_.index() == 0; }

    /// The content if it is a `Type` (bool, std::int64_t, double, std::string, List or Fields), else null.
    template <class Type>
    [[nodiscard]] const Type* get() const {
        return std::get_if<Type>(&data_);
    }
    template <class Type>
    [[nodiscard]] Type* get() {
        return std::get_if<Type>(&data_);
    }

    /// The content, which must be a `Type`. Throws std::bad_variant_access.
    template <class Type>
    [[nodiscard]] const Type& as() const {
        return std::get<Type>(data_);
    }

    /// Calls `visitor` with the content; null is std::monostate.
    template <class Visitor>
    decltype(auto) visit(Visitor&& visitor) const {
        return std::visit(std::forward<Visitor>(visitor), data_);
    }

    /// The field of that name; a null value if there is none, or if this is not a set of fields.
    [[nodiscard]] const Value& operator[](std::string_view name) const;

    bool operator==(const Value& other) const;

private:
    std::variant<std::monostate, bool, std::int64_t, double, std::string, List, Fields> data_;
};

/// The field of that name, or a null value.
const Value& valueNamed(const Fields& fields, std::string_view name);

} // namespace lcdctl
