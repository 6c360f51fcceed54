#include "app/state_format.hpp"
#include "fuzz/fuzz.hpp"
#include "service/changes.hpp"
#include "support/desk.hpp"

namespace lcdctl::fuzz {

/// Any file is refused with a reason, or gives a scene that can be drawn and carried across a reload.
void tryInput(std::string_view input) {
    test::Desk desk;
    try {
        for (const auto& [name, saved] : app::parseState(input)) {
            const Milliseconds elapsed = app::Stamp{.wall = 1'800'000'000s}.since(saved.taken);
            const auto& display = desk.display();
            desk.service.restore("main",
                                 withChanges(display.scene(), saved.changes, elapsed, display.settings(), desk.now));
        }
    } catch (const std::runtime_error& refusal) {
        expectPrintable(refusal.what());
    }
    desk.advance(1s);
    desk.call("clear", R"({"row":1})");
    desk.service.configure({{test::displayOf({40, 4}), &desk.output}});
    desk.advance(1s);
    expectPrintable(desk.shown());
}

} // namespace lcdctl::fuzz
