#include "base/file.hpp"

#include "base/unique_fd.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <system_error>

namespace lcdctl {

namespace {

bool writeAll(int fd, std::string_view content) {
    while (!content.empty()) {
        const ssize_t written = ::write(fd, content.data(), content.size());
        if (written < 0 && errno != EINTR) {
            return false;
        }
        content.remove_prefix(std::max<ssize_t>(written, 0));
    }
    return true;
}

} // namespace

void throwErrno(const std::string& what) {
    throw std::system_error{errno, std::generic_category(), what};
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
    if (!file || ::fchmod(file.get(), mode) != 0 || !writeAll(file.get(), content) || ::fsync(file.get()) != 0 ||
        std::rename(draft.c_str(), path.c_str()) != 0) {
        const int cause = errno;
        ::unlink(draft.c_str());
        throw std::system_error{cause, std::generic_category(), "cannot write " + path};
    }
}

std::string folderOf(const std::string& path) {
    const auto slash = path.rfind('/');
    return slash == std::string::npos ? "." : path.substr(0, std::max<std::size_t>(slash, 1));
}

void makeFolders(const std::string& path) {
    if (path == "." || ::access(path.c_str(), F_OK) == 0) {
        return;
    }
    makeFolders(folderOf(path));
    if (::mkdir(path.c_str(), 0755) != 0 && errno != EEXIST) {
        throwErrno("cannot make the folder " + path);
    }
}

} // namespace lcdctl
