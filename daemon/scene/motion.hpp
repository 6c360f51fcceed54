#pragma once

#include "base/time.hpp"
#include "text/frame.hpp"

#include <map>
#include <string>
#include <utility>
#include <vector>

namespace lcdctl::scene {

/// Where the pages and the scrolling lines of one text have got to. It outlasts changes to the text.
class Motion {
public:
    struct Page {
        int number = 0;
        TimePoint start;
    };

    /// Call first in each frame. Movement counts from `origin` in the first frame, and when `step` has changed.
    void startFrame(TimePoint origin, Milliseconds step, TimePoint now);

    /// The page on show, of `count` that each last `length`. Paging goes on for as long as that page exists.
    Page page(int count, Milliseconds length);

    /// When the lap began that a scrolling line is in. A line that is mostly one of the last frame keeps that one's
    /// place, and any other starts now. The rows of a picture, which pass an empty `line`, always keep theirs.
    TimePoint lapStart(int row, const text::Line& line, Milliseconds length);

private:
    /// Something that repeats.
    struct Lap {
        TimePoint start;
        Milliseconds length{};

        /// Moves on to the lap that `now` is in, and says by how many.
        std::int64_t advance(TimePoint now);
    };

    struct Scroll {
        int row;
        text::Line line;
        Lap lap;
    };

    void turnPages();

    TimePoint now_;
    /// Where a line starts that has no place yet.
    TimePoint origin_;
    Milliseconds step_{};
    std::vector<Scroll> scrolls_;
    std::vector<Scroll> lastScrolls_;
    Lap pageLap_;
    int pageNumber_ = 0;
    int pageCount_ = 0;
    int lastPageCount_ = 0;
};

/// The motions of the screen on show, by the names of their regions or widgets. One that a frame leaves out is
/// forgotten.
class Motions {
public:
    void startFrame() { last_ = std::exchange(current_, {}); }

    Motion& of(const std::string& name) {
        current_.insert(last_.extract(name));
        return current_[name];
    }

private:
    std::map<std::string, Motion> current_;
    std::map<std::string, Motion> last_;
};

} // namespace lcdctl::scene
