#pragma once

#include "scene/facts.hpp"

#include <optional>
#include <string>

namespace lcdctl::host {

/// The network that `interface` has joined or, if that is empty, the first interface that has joined one.
std::optional<scene::Wifi> readWifi(const std::string& interface);

} // namespace lcdctl::host
