#include "scene/kind.hpp"
#include "text/lines.hpp"

#include <algorithm>

namespace lcdctl::scene {

namespace {

class Animation final : public Content {
public:
    Animation(const Values& fields, const Surface& surface) {
        for (const auto& source : fields.texts(field::frames)) {
            const Lines& frame = frames_.emplace_back(text::toLines(source, *surface.rom));
            largest_.rows = std::max(largest_.rows, static_cast<int>(frame.size()));
            for (const auto& line : frame) {
                largest_.cols = std::max(largest_.cols, static_cast<int>(line.size()));
            }
        }
        if (frames_.empty()) {
            refuse(field::frames, "an animation needs frames: a list of at least one text");
        }
    }

    /// Each frame covers what the largest does, so that nothing below flickers through.
    void draw(Drawing& drawing, TextBox box, const Moment& moment) const override {
        const std::int64_t step = (moment.now - box.start) / box.interval;
        Lines lines = frames_[static_cast<std::size_t>(step % std::ssize(frames_))];
        lines.resize(largest_.rows);
        for (auto& line : lines) {
            line.resize(box.fillsWidth ? line.size() : largest_.cols);
        }
        if (frames_.size() > 1) {
            drawing.changesAt(later(box.start, (step + 1) * box.interval));
        }
        drawText(drawing, lines, box, moment.now);
    }

    [[nodiscard]] Size usualSize(Size room) const override { return room; }

    [[nodiscard]] bool continues(const Content& replaced) const override {
        return std::ranges::equal(frames_, static_cast<const Animation&>(replaced).frames_, sameLengths);
    }

private:
    std::vector<Lines> frames_;
    Size largest_;
};

} // namespace

extern const Kind animationKind{.name = "animation", .prepare = prepare<Animation>};

} // namespace lcdctl::scene
