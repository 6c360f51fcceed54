#include "service/methods.hpp"

#include "base/encoding.hpp"
#include "base/words.hpp"
#include "service/display_edits.hpp"
#include "service/queries.hpp"
#include "service/screen_edits.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcdctl::service {

namespace {

constexpr std::array methods{
    Method{.name = "write", .change = writeText},
    Method{.name = "bar", .change = writeBar},
    Method{.name = "clear", .change = clearScreen},
    Method{.name = "notify", .change = queueNotification},
    Method{.name = "screen.set", .change = setScreen},
    Method{.name = "screen.remove", .change = removeScreen},
    Method{.name = "screen.list", .ask = listScreens},
    Method{.name = "region.set", .change = setRegion},
    Method{.name = "region.remove", .change = removeRegion},
    Method{.name = "region.list", .ask = listRegions},
    Method{.name = "display.set", .change = setControls},
    Method{.name = "glyph.set", .change = setGlyph},
    Method{.name = "glyph.remove", .change = removeGlyph},
    Method{.name = "glyph.list", .ask = listGlyphs},
    Method{.name = "show", .look = showView},
    Method{.name = "status", .look = showStatus},
    Method{.name = "subscribe", .ask = subscribe},
};

} // namespace

const Method& methodNamed(std::string_view name) {
    const auto* found = std::ranges::find(methods, name, &Method::name);
    if (found == methods.end()) {
        std::array<std::string_view, methods.size()> names;
        std::ranges::transform(methods, names.begin(), &Method::name);
        throw Error{Cause::unknownMethod,
                    fmt::format("there is no method {}{}", inQuotes(name), suggestion(name, names))};
    }
    return *found;
}

void applyStored(const Request& request, const Edit& edit) {
    const Method& method = methodNamed(request.method);
    if (!method.name.ends_with(".set") && method.change != queueNotification) {
        throw Error{Cause::unknownMethod, fmt::format("{} cannot be stored", method.name)};
    }
    method.change(request, edit);
}

} // namespace lcdctl::service
