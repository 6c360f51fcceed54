#include "config_file/faults.hpp"

#include "base/encoding.hpp"
#include "base/words.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcdctl::config {

namespace {

std::vector<std::string> inFileOrder(const std::multimap<unsigned, std::string>& byLine) {
    std::vector<std::string> lines;
    lines.reserve(byLine.size());
    for (const auto& [line, text] : byLine) {
        lines.push_back(text);
    }
    return lines;
}

} // namespace

Invalid::Invalid(std::vector<std::string> faults)
    : std::runtime_error{joinedBy("\n", faults)}, faults_{std::move(faults)} {}

std::string Faults::describe(unsigned line, std::string_view key, std::string_view cause) const {
    const auto place = line == 0 ? fileName_ : fmt::format("{}:{}", fileName_, line);
    return printable(fmt::format("{}: {}{}{}", place, key, key.empty() ? "" : ": ", cause));
}

void Faults::add(unsigned line, std::string_view key, std::string_view cause) {
    faults_.emplace(line, describe(line, key, cause));
}

void Faults::warn(unsigned line, std::string_view key, std::string_view risk) {
    warnings_.emplace(line, describe(line, key, risk));
}

bool Faults::isAbout(std::string_view table, std::string_view ending) const {
    const auto keyStart = fmt::format(": {}.", table);
    return std::ranges::any_of(faults_, [&](const auto& fault) {
        return fault.second.ends_with(ending) && fault.second.find(keyStart) != std::string::npos;
    });
}

void Faults::throwIfAny() const {
    if (!faults_.empty()) {
        throw Invalid{inFileOrder(faults_)};
    }
}

std::vector<std::string> Faults::warnings() const {
    return inFileOrder(warnings_);
}

} // namespace lcdctl::config
