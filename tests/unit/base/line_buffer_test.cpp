#include "base/line_buffer.hpp"

#include <gtest/gtest.h>

namespace lcdctl {

namespace {

std::string linesIn(std::string_view bytes, std::size_t pieceSize) {
    LineBuffer buffer{"\n\r", 4};
    std::string lines;
    const auto drain = [&] {
        while (const auto line = buffer.take()) {
            lines += line->tooLong ? "!" : "[" + std::string{line->text} + "]";
        }
    };
    for (std::size_t at = 0; at < bytes.size(); at += pieceSize) {
        buffer.append(bytes.substr(at, pieceSize));
        drain();
    }
    buffer.finish();
    drain();
    return lines;
}

} // namespace

TEST(ALineBuffer, GivesTheSameLinesHoweverTheBytesArrive) {
    const std::string_view bytes = "ab\n\n1234\r12345\nfar too long a line\nlast";
    for (std::size_t pieceSize = 1; pieceSize <= bytes.size(); ++pieceSize) {
        EXPECT_EQ(linesIn(bytes, pieceSize), "[ab][][1234]!![last]") << pieceSize;
    }
}

} // namespace lcdctl
