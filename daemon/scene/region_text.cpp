#include "scene/region_text.hpp"

#include "scene/readings.hpp"
#include "text/lines.hpp"

#include <stdexcept>

namespace lcdctl::scene {

RegionText::RegionText(const Values& fields, const Surface& surface) {
    if (!fields.has(field::textTemplate)) {
        lines_ = text::toLines(fields.text(field::text), *surface.rom);
        return;
    }
    try {
        template_ = parseTemplate(fields.text(field::textTemplate));
    } catch (const std::invalid_argument& fault) {
        refuse(field::textTemplate, std::string{"template: "} + fault.what());
    }
}

void RegionText::draw(Drawing& drawing, TextBox box, const Moment& moment) const {
    if (!template_) {
        drawLines(drawing, lines_, box, moment);
        return;
    }
    const Reading reading = moment.readings->fillIn(*template_, moment.now);
    drawing.changesAt(reading.validUntil);
    drawLines(drawing, text::toLines(reading.text, *moment.surface.rom), box, moment);
}

bool RegionText::continues(const Content& replaced) const {
    const auto& old = static_cast<const RegionText&>(replaced);
    return template_ == old.template_ && sameLengths(lines_, old.lines_);
}

} // namespace lcdctl::scene
