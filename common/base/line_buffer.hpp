#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace lcdctl {

/// Cuts a stream of bytes into lines, and keeps no more of a long one than the limit.
class LineBuffer {
public:
    struct Line {
        std::string_view text;
        /// Given once for a line, with its start, as soon as it is over the limit. The rest of it is dropped.
        bool tooLong = false;
    };

    LineBuffer(std::string_view terminators, std::size_t longest) : terminators_{terminators}, longest_{longest} {}

    void append(std::string_view bytes) { bytes_ += bytes; }
    /// The stream has ended, and that ends a line too.
    void finish();

    /// The text is valid until the next call of any function.
    std::optional<Line> take();

private:
    std::string terminators_;
    std::size_t longest_;
    std::string bytes_;
    /// Where the next line starts, and how far it is known to have no terminator.
    std::size_t start_ = 0;
    std::size_t searched_ = 0;
    bool dropping_ = false;
};

} // namespace lcdctl
