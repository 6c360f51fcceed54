#pragma once

#include "api/lcdproc/arguments.hpp"
#include "api/lcdproc/conversation.hpp"

/// The commands of menus. All but the first get as many arguments as the table of commands allows.
namespace lcdctl::api::lcdproc {

void menuAddItem(Conversation& conversation, Arguments arguments);
void menuSetItem(Conversation& conversation, Arguments arguments);
void menuDelItem(Conversation& conversation, Arguments arguments);
void menuGoto(Conversation& conversation, Arguments arguments);
void menuSetMain(Conversation& conversation, Arguments arguments);

} // namespace lcdctl::api::lcdproc
