#include "api/socket/socket_file.hpp"

#include "base/folder.hpp"
#include "base/paths.hpp"
#include "base/system_error.hpp"

#include <fmt/core.h>

#include <fcntl.h>
#include <grp.h>
#include <sys/file.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>

#include <cerrno>
#include <stdexcept>
#include <system_error>
#include <utility>

namespace lcdctl::api::socket {

namespace {

sockaddr_un addressOf(const std::string& path) {
    sockaddr_un address{.sun_family = AF_UNIX};
    if (path.empty() || path.size() >= sizeof address.sun_path) {
        throw std::runtime_error{
            fmt::format("the socket's path must be 1 to {} bytes long: {}", sizeof address.sun_path - 1, path)};
    }
    path.copy(address.sun_path, path.size());
    return address;
}

UniqueFd newSocket() {
    UniqueFd socket{::socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)};
    if (!socket) {
        throwErrno("cannot make a socket");
    }
    return socket;
}

/// A user without a login session has no runtime folder, and may not make one.
void makeFolderFor(const std::string& path) {
    try {
        makeFolders(folderOf(path));
    } catch (const std::system_error& error) {
        throw std::runtime_error{fmt::format("{}; choose another path with --socket", error.what())};
    }
}

void removeIfStale(const std::string& path, const sockaddr_un& address) {
    struct stat status{};
    if (::lstat(path.c_str(), &status) != 0) {
        return;
    }
    if (!S_ISSOCK(status.st_mode)) {
        throw std::runtime_error{path + " exists and is not a socket; choose another path with --socket"};
    }
    const UniqueFd probe = newSocket();
    if (::connect(probe.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0 || errno == EAGAIN) {
        throw std::runtime_error{fmt::format(
            "another daemon is already listening on {}; stop it, or choose another path with --socket", path)};
    }
    if (errno != ECONNREFUSED || ::unlink(path.c_str()) != 0) {
        throwErrno("cannot replace the socket " + path);
    }
}

void shareWithGroup(const std::string& path) {
    const group* users = ::geteuid() == 0 ? ::getgrnam(displayGroup) : nullptr;
    // A user namespace may have no such group (EINVAL).
    if (users != nullptr && ::lchown(path.c_str(), 0, users->gr_gid) != 0 && errno != EINVAL) {
        throwErrno(fmt::format("cannot give {} to the group {}", path, displayGroup));
    }
}

} // namespace

SocketFile::SocketFile(std::string path) : path_{std::move(path)}, socket_{newSocket()} {
    const sockaddr_un address = addressOf(path_);
    makeFolderFor(path_);
    // Lock the folder: a socket that another daemon has bound, but not yet listened on, would look stale.
    const UniqueFd folder{::open(folderOf(path_).c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC)};
    ::flock(folder.get(), LOCK_EX);
    removeIfStale(path_, address);

    const mode_t mask = ::umask(0117);
    const int bound = ::bind(socket_.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address);
    ::umask(mask);
    struct stat status{};
    if (bound != 0 || ::lstat(path_.c_str(), &status) != 0) {
        throwErrno("cannot make the socket " + path_);
    }
    inode_ = status.st_ino;
    shareWithGroup(path_);
    if (::listen(socket_.get(), SOMAXCONN) != 0) {
        throwErrno("cannot listen on " + path_);
    }
}

SocketFile::~SocketFile() {
    struct stat status{};
    if (::lstat(path_.c_str(), &status) == 0 && status.st_ino == inode_) {
        ::unlink(path_.c_str());
    }
}

} // namespace lcdctl::api::socket
