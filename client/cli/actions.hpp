#pragma once

/// What the verbs do. Each throws Failure or args::UsageError.
namespace lcdctl::client {

class Session;

/// Sends the verb's method with its fields.
void change(Session& session);
void printText(Session& session);
void writeBar(Session& session);
void setRegion(Session& session);
void writeText(Session& session);
void notify(Session& session);
void setBacklight(Session& session);

void choose(Session& session);
void askYesOrNo(Session& session);
void askForNumber(Session& session);
void askForText(Session& session);
void askForAddress(Session& session);

void status(Session& session);
void listScreens(Session& session);
void listRegions(Session& session);
void listGlyphs(Session& session);

void show(Session& session);
void watch(Session& session);
void screenshot(Session& session);

void waitUntilOnline(Session& session);
void printEvents(Session& session);
void showTestPatterns(Session& session);

} // namespace lcdctl::client
