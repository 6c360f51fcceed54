#pragma once

#include "admin/draft.hpp"
#include "admin/options.hpp"
#include "cli/verb.hpp"
#include "link/failure.hpp"

namespace lcdctl::admin {

/// lcdctl's verbs, with the options and actions of `setup`, `doctor` and `menu` filled in.
std::vector<client::Verb> verbs();

/// Completes the draft, writes it and, if `start`, starts the display. `from` is an LCDd.conf, or empty.
/// Throws client::Failure or args::UsageError.
void setup(const Options& options, Draft draft, const std::string& from, bool start);

/// Serves the menu of a file until it is ended, and offers it again when the daemon restarts.
void offerMenu(client::Session& session);

/// Prints the findings, and is `refused` if one of them is a problem.
client::Exit doctor(const Options& options);

} // namespace lcdctl::admin
