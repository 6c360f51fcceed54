#pragma once

#include "api/lcdproc/arguments.hpp"
#include "api/lcdproc/conversation.hpp"

namespace lcdctl::api::lcdproc {

/// Applies the options of `menu_add_item` or `menu_set_item` to an item that exists. It complains of each bad one, and
/// goes on. Values are brought into their range once, at the end, so the order of the options does not matter.
void setItemOptions(Conversation& conversation, const std::string& id, Arguments options);

} // namespace lcdctl::api::lcdproc
