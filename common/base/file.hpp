#pragma once

#include <string>
#include <string_view>

namespace lcdctl {

/// Throws std::system_error for `errno`, with `what` as its context.
[[noreturn]] void throwErrno(const std::string& what);

/// All of a file. Throws std::system_error, also for a file of over 64 MiB, such as a device that never ends.
std::string readFile(const std::string& path);

/// Replaces a file in one step: a reader or a crash finds all of the old content or all of the new.
/// Throws std::system_error, and then the old content stays.
void replaceFile(const std::string& path, std::string_view content, unsigned mode);

/// The folder that holds `path`.
std::string folderOf(const std::string& path);

/// Makes a folder and those above it, where they are missing. Throws std::system_error.
void makeFolders(const std::string& path);

} // namespace lcdctl
