#pragma once

#include "service/edit.hpp"

/// The methods that change a display's switches and glyphs. Each checks all of a request before it changes anything.
namespace lcdctl::service {

void setControls(const Values& given, const Edit& edit);
void setGlyph(const Values& given, const Edit& edit);
void removeGlyph(const Values& given, const Edit& edit);

} // namespace lcdctl::service
