#pragma once

#include "admin/findings.hpp"
#include "config/config.hpp"

/// The checks of `doctor` that look at hardware. They request no line and write no data to a bus.
namespace lcdctl::admin {

/// What is known of the daemon's side of a display.
enum class Driven { no, unknown, offline, online };

void examineDisplay(const config::Display& display, Driven driven, Findings& findings);

/// A warning for each of its pins that is known to be a peripheral's. None if its chip cannot be opened.
std::vector<std::string> otherUsesOfPins(const config::Display& display);

/// With no real display to go by: what there is to connect one to.
void surveyMachine(Findings& findings);

} // namespace lcdctl::admin
