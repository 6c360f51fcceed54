#pragma once

#include "text/frame.hpp"

namespace lcdctl::text {

/// Whether a reader would take one line for the other brought up to date: two thirds of their words are the same, and
/// any number is the same as any other.
bool mostlySame(const Line& one, const Line& other);

} // namespace lcdctl::text
