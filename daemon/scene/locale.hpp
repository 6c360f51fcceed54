#pragma once

#include <clocale>
#include <string>

namespace lcdctl::scene {

/// One of the system's locales, for the names of days and months.
class Locale {
public:
    /// Takes `de_DE.UTF-8`, `de_DE`, `de-DE` or `de`. Throws std::invalid_argument, with the cure.
    explicit Locale(const std::string& name);
    ~Locale() { ::freelocale(handle_); }
    Locale(const Locale&) = delete;
    Locale& operator=(const Locale&) = delete;

    [[nodiscard]] locale_t get() const { return handle_; }

private:
    locale_t handle_;
};

} // namespace lcdctl::scene
