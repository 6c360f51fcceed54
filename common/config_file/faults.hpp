#pragma once

#include <map>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace lcdctl::config {

/// A config that cannot be used. `what` is all its faults, one a line.
class Invalid : public std::runtime_error {
public:
    explicit Invalid(std::vector<std::string> faults);

    /// Printable lines such as "lcdctld.toml:4: display.main.pins: rs and d4 are both GPIO25", in file order.
    [[nodiscard]] const std::vector<std::string>& faults() const { return faults_; }

private:
    std::vector<std::string> faults_;
};

/// Collects what is wrong or risky in one file, so that a user hears of everything at once.
class Faults {
public:
    explicit Faults(std::string fileName) : fileName_{std::move(fileName)} {}

    /// `line` is 0 and `key` is empty where there is none.
    void add(unsigned line, std::string_view key, std::string_view cause);

    /// For what is allowed, but may do harm.
    void warn(unsigned line, std::string_view key, std::string_view risk);

    /// Whether the cause of a fault in a key of `table` ends with `ending`.
    [[nodiscard]] bool isAbout(std::string_view table, std::string_view ending) const;

    /// Throws Invalid if there are any.
    void throwIfAny() const;

    [[nodiscard]] std::vector<std::string> warnings() const;

private:
    [[nodiscard]] std::string describe(unsigned line, std::string_view key, std::string_view cause) const;

    std::string fileName_;
    /// By line.
    std::multimap<unsigned, std::string> faults_;
    std::multimap<unsigned, std::string> warnings_;
};

} // namespace lcdctl::config
