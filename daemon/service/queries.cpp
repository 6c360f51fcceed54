#include "service/queries.hpp"

#include "service/describe.hpp"
#include "service/screen_edits.hpp"
#include "text/glyph.hpp"
#include "text/rom.hpp"

#include <iterator>

namespace lcdctl::service {

namespace {

void append(Fields& fields, Fields more) {
    fields.insert(fields.end(), std::make_move_iterator(more.begin()), std::make_move_iterator(more.end()));
}

std::int64_t inMicroseconds(Nanoseconds time) {
    return std::chrono::round<std::chrono::microseconds>(time).count();
}

List describeDots(const Display& display) {
    const auto& settings = display.settings();
    List rows;
    for (int row = 0; row < settings.size.rows; ++row) {
        List cells;
        for (int col = 0; col < settings.size.cols; ++col) {
            const auto dots = text::dotsOf(display.view().encoded.image, (row * settings.size.cols) + col,
                                           *settings.rom, settings.font);
            cells.emplace_back(List(dots.begin(), dots.begin() + hd44780::glyphRows(settings.font)));
        }
        rows.emplace_back(std::move(cells));
    }
    return rows;
}

/// `power`, and the light as far as the wiring has one.
Fields describeSwitches(const Display& display, int brightness) {
    const auto& controls = display.scene().controls;
    const auto abilities = display.output().abilities();
    Fields fields{{"power", controls.power}};
    if (abilities.backlight) {
        fields.emplace_back("backlight", abilities.dimming || brightness == 0 ? brightness : 100);
    }
    if (abilities.color) {
        fields.emplace_back("color", keywordOf(controls.color));
    }
    if (abilities.contrast) {
        fields.emplace_back("contrast", controls.contrast);
    }
    return fields;
}

Fields describeDriver(const driver::Status& status) {
    Fields fields{
        {"realtime", status.realtime},
        {"frames", status.frames},
        {"bytes", status.bytes},
        {"last_redraw_us", inMicroseconds(status.lastRedraw)},
        {"longest_redraw_us", inMicroseconds(status.longestRedraw)},
        {"byte_time_us", inMicroseconds(status.byteTime)},
        {"repairs", status.repairs},
        {"corrections", status.corrections},
    };
    if (status.brokenRules) {
        fields.emplace_back("broken_rules", *status.brokenRules);
    }
    return fields;
}

} // namespace

Fields describeState(const Display& display) {
    if (display.online()) {
        return {{"state", "online"}};
    }
    return {{"state", "offline"}, {"cause", display.offlineCause()}};
}

Fields describeStatus(const Display& display) {
    const auto& settings = display.settings();
    const auto& scene = display.scene();
    Fields fields{{"name", settings.name}};
    append(fields, describeState(display));
    append(fields, {
                       {"size", formatSize(settings.size)},
                       {"wiring", settings.wiring},
                       {"rom", text::nameOf(*settings.rom)},
                       {"screen", display.view().screenName()},
                       {"screens", scene.screens.size()},
                       {"regions", scene.regionCount()},
                       {"fallbacks", display.view().encoded.fallbacks},
                   });
    append(fields, describeSwitches(display, scene.controls.lit ? scene.controls.brightness : 0));
    append(fields, describeDriver(display.output().status()));
    return fields;
}

Fields describeView(const Display& display) {
    const View& view = display.view();
    const auto& cursor = view.encoded.image.cursor;
    Fields fields{
        {"rows", describeRows(view.encoded.shown)},
        {"display", display.name()},
        {"size", formatSize(display.settings().size)},
        {"screen", view.screenName()},
        {"cursor", keywordOf(styleOf(cursor))},
        {"cursor_row", cursor.row},
        {"cursor_col", cursor.col},
    };
    append(fields, describeState(display));
    append(fields, describeSwitches(display, view.light.brightness));
    return fields;
}

Value listScreens(const Request& request, const Query& query) {
    const Params params{request, {words("display")}};
    const Display& display = displayFor(params["display"], query.displays);
    List screens;
    for (const auto& screen : display.scene().screens) {
        Fields fields = describe(*screen);
        append(fields, {{"shown", screen->name == display.view().screenName()}, {"regions", screen->regions.size()}});
        screens.emplace_back(std::move(fields));
    }
    return Fields{{"screens", std::move(screens)}};
}

Value listRegions(const Request& request, const Query& query) {
    const Params params{request, {words("display", "screen")}};
    const Display& display = displayFor(params["display"], query.displays);
    const auto name = params.name("screen");
    const scene::Screen* only = name ? &screenNamed(*name, display.scene(), display.settings()) : nullptr;
    List regions;
    for (const auto& screen : display.scene().screens) {
        if (only == nullptr || only == screen.get()) {
            for (const auto& region : screen->regions) {
                regions.emplace_back(describe(*screen, *region));
            }
        }
    }
    Fields result;
    result.emplace_back("regions", std::move(regions));
    return result;
}

Value listGlyphs(const Request& request, const Query& query) {
    const Params params{request, {words("display")}};
    const Display& display = displayFor(params["display"], query.displays);
    List glyphs;
    for (const auto& [character, glyph] : *display.scene().glyphs) {
        glyphs.emplace_back(describe(character, glyph, display.settings().font));
    }
    return Fields{{"glyphs", std::move(glyphs)}};
}

Value showView(const Request& request, const Query& query) {
    const Params params{request, {words("display", "dots")}};
    const Display& display = displayFor(params["display"], query.displays);
    Fields fields = describeView(display);
    if (params.flag("dots") == true) {
        fields.emplace_back("dots", describeDots(display));
    }
    return fields;
}

Value showStatus(const Request& request, const Query& query) {
    const Params params{request, {words("display")}};
    const Display& named = displayFor(params["display"], query.displays);
    List displays;
    for (const auto& display : query.displays) {
        if (!params.has("display") || display.get() == &named) {
            displays.emplace_back(describeStatus(*display));
        }
    }
    return Fields{{"version", LCDCTL_VERSION}, {"displays", std::move(displays)}};
}

Value subscribe(const Request& request, const Query& query) {
    const Params params{request, {words("display", "events")}};
    Subscription wanted;
    if (params.has("display")) {
        wanted.display = displayFor(params["display"], query.displays).name();
    }
    if (const auto names = params.texts("events")) {
        for (const auto& name : *names) {
            wanted.kinds.set(indexOfKeyword("events", name, keywords(EventKind{})));
        }
    } else {
        wanted.kinds.set();
    }
    query.subscription = wanted;
    return Fields{};
}

} // namespace lcdctl::service
