#pragma once

#include "service/edit.hpp"

/// The methods that change a display's queue of notifications.
namespace lcdctl::service {

void queueNotification(const Values& given, const Edit& edit);
void dismissNotification(const Values& given, const Edit& edit);

} // namespace lcdctl::service
