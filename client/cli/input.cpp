#include "cli/input.hpp"

#include "base/encoding.hpp"
#include "link/failure.hpp"
#include "schema/limits.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <string_view>

namespace lcdctl::client {

namespace {

using namespace std::string_view_literals;

/// The daemon's limit for a message. Reading on, from `yes` perhaps, would only fill the memory.
constexpr std::size_t longestInputKib = schema::limits::messageBytes / 1024;

struct WideForm {
    std::string_view byteOrderMark;
    std::string_view newline;

    /// Without a mark, a first character from Latin-1 has its zero bytes where a newline has them.
    [[nodiscard]] bool starts(std::string_view bytes) const {
        const auto isZero = [](char byte) { return byte == '\0'; };
        return bytes.starts_with(byteOrderMark) ||
               std::ranges::equal(bytes.substr(0, newline.size()), newline, {}, isZero, isZero);
    }
};

constexpr auto wideForms = std::to_array<WideForm>({
    {"\xFF\xFE\0\0"sv, "\n\0\0\0"sv},
    {"\0\0\xFE\xFF"sv, "\0\0\0\n"sv},
    {"\xFF\xFE"sv, "\n\0"sv},
    {"\xFE\xFF"sv, "\0\n"sv},
});

[[noreturn]] void failToRead() {
    throw args::UsageError{std::string{"cannot read standard input: "} + std::strerror(errno)};
}

} // namespace

Input::Input() {
    // If it is closed, the connection to the daemon would take its place.
    if (::fcntl(STDIN_FILENO, F_GETFD) < 0) {
        failToRead();
    }
}

std::string Input::all() {
    while (readMore()) {
    }
    return decodeFile(pending_);
}

std::optional<std::string> Input::nextLine() {
    if (newline_.empty()) {
        findEncoding();
    }
    while (findNewline() == pending_.size() && readMore()) {
    }
    if (pending_.empty()) {
        return std::nullopt;
    }
    const std::size_t end = findNewline();
    std::string line = decodeFile(byteOrderMark_ + pending_.substr(0, end));
    pending_.erase(0, end + newline_.size());
    if (line.ends_with('\r')) {
        line.pop_back();
    }
    return line;
}

bool Input::readMore() {
    if (pending_.size() > longestInputKib * 1024) {
        throw Failure{Exit::refused,
                      "the text on standard input is over the limit of " + std::to_string(longestInputKib) + " KiB"};
    }
    std::array<char, 4096> buffer{};
    while (!ended_) {
        const auto count = ::read(STDIN_FILENO, buffer.data(), buffer.size());
        if (count > 0) {
            pending_.append(buffer.data(), count);
            return true;
        }
        if (count == 0) {
            ended_ = true;
        } else if (errno == EAGAIN) {
            pollfd readable{.fd = STDIN_FILENO, .events = POLLIN};
            ::poll(&readable, 1, -1);
        } else if (errno != EINTR) {
            failToRead();
        }
    }
    return false;
}

void Input::findEncoding() {
    constexpr std::size_t longestMark = 4;
    while (pending_.size() < longestMark && pending_.find('\n') == std::string::npos && readMore()) {
    }
    const auto* wide = std::ranges::find_if(wideForms, [&](const WideForm& form) { return form.starts(pending_); });
    if (wide == wideForms.end()) {
        newline_ = "\n";
        return;
    }
    newline_ = wide->newline;
    byteOrderMark_ = wide->byteOrderMark;
    if (pending_.starts_with(byteOrderMark_)) {
        pending_.erase(0, byteOrderMark_.size());
    }
}

/// The size of what is pending, if there is none.
std::size_t Input::findNewline() const {
    std::size_t at = pending_.find(newline_);
    while (at != std::string::npos && at % newline_.size() != 0) {
        at = pending_.find(newline_, at + 1);
    }
    return std::min(at, pending_.size());
}

} // namespace lcdctl::client
