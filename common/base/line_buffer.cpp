#include "base/line_buffer.hpp"

#include <utility>

namespace lcdctl {

void LineBuffer::finish() {
    if (start_ < bytes_.size() && terminators_.find(bytes_.back()) == std::string::npos) {
        bytes_ += terminators_.front();
    }
}

std::optional<LineBuffer::Line> LineBuffer::take() {
    while (true) {
        const std::size_t end = terminators_.size() == 1 ? bytes_.find(terminators_.front(), searched_)
                                                         : bytes_.find_first_of(terminators_, searched_);
        if (end == std::string::npos) {
            break;
        }
        const auto text = std::string_view{bytes_}.substr(start_, end - start_);
        start_ = searched_ = end + 1;
        if (!std::exchange(dropping_, false)) {
            return Line{text, text.size() > longest_};
        }
    }
    if (!dropping_ && bytes_.size() - start_ > longest_) {
        dropping_ = true;
        searched_ = bytes_.size();
        return Line{std::string_view{bytes_}.substr(start_), true};
    }
    bytes_.erase(0, dropping_ ? bytes_.size() : start_);
    if (bytes_.empty()) {
        bytes_.shrink_to_fit();
    }
    start_ = 0;
    searched_ = bytes_.size();
    return std::nullopt;
}

} // namespace lcdctl
