#pragma once

#include "api/dbus/display_object.hpp"
#include "api/dbus/manager_object.hpp"
#include "loop/loop.hpp"

#include <map>
#include <string>
#include <string_view>

namespace lcdctl::dbus {

/// Keeps the objects saying what the service has, and sends its events.
///
/// A change only sets a timer. Then a pass compares the scene with what the objects say, a few objects at a time, so
/// that neither a flood of changes nor a large scene holds up the loop. A call that reads gets current values.
class Tree {
public:
    Tree(loop::Loop& loop, const Context& context);

    /// Brings up to date whatever that call may look at.
    void prepareFor(std::string_view path, std::string_view member);

private:
    void introduce(const std::string& display, const std::string& screen, const std::string& region);
    void onChange();
    void onEvent(const service::Event& event);
    void work();

    void updateDisplays();
    void startPass();
    bool continuePass(ObjectBudget budget);
    void signalContent();
    [[nodiscard]] bool isCongested() const;

    Context context_;
    sd_bus* bus_;
    ManagerObject manager_;
    Children<DisplayObject> displays_;
    /// The newest `content.changed` of each display that has not been sent.
    std::map<std::string, service::Event> content_;
    bool hasChanged_ = false;
    bool isInPass_ = false;
    TimePoint nextPass_;
    loop::Timer timer_;
    service::Client watcher_;
};

} // namespace lcdctl::dbus
