#include "base/file.hpp"

#include "base/system_error.hpp"
#include "base/unique_fd.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <system_error>

namespace lcdctl {

void writeAll(int fd, std::string_view bytes, const std::string& name) {
    while (!bytes.empty()) {
        if (const auto written = ::write(fd, bytes.data(), bytes.size()); written >= 0) {
            bytes.remove_prefix(written);
        } else if (errno == EAGAIN) {
            pollfd writable{.fd = fd, .events = POLLOUT};
            ::poll(&writable, 1, -1);
        } else if (errno != EINTR) {
            throwErrno("cannot write to " + name);
        }
    }
}

std::string readFile(const std::string& path) {
    constexpr std::size_t largest = std::size_t{64} << 20;
    const UniqueFd file{::open(path.c_str(), O_RDONLY | O_CLOEXEC)};
    std::string content;
    std::array<char, 4096> piece{};
    while (file) {
        const ssize_t length = ::read(file.get(), piece.data(), piece.size());
        if (length == 0) {
            return content;
        }
        if (content.size() > largest) {
            errno = EFBIG;
            break;
        }
        if (length < 0 && errno != EINTR) {
            break;
        }
        content.append(piece.data(), std::max<ssize_t>(length, 0));
    }
    throwErrno("cannot read " + path);
}

void replaceFile(const std::string& path, std::string_view content, unsigned mode) {
    const std::string draft = path + ".new";
    ::unlink(draft.c_str());
    const UniqueFd file{::open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode)};
    try {
        if (!file || ::fchmod(file.get(), mode) != 0) {
            throwErrno("cannot write to " + path);
        }
        writeAll(file.get(), content, path);
        if (::fsync(file.get()) != 0 || std::rename(draft.c_str(), path.c_str()) != 0) {
            throwErrno("cannot write to " + path);
        }
    } catch (const std::system_error&) {
        ::unlink(draft.c_str());
        throw;
    }
}

} // namespace lcdctl
