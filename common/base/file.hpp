#pragma once

#include <string>
#include <string_view>

namespace lcdctl {

/// Writes all of `bytes`, and waits if the descriptor is full. Throws std::system_error, which calls it `name`.
void writeAll(int fd, std::string_view bytes, const std::string& name);

/// All of a file. Throws std::system_error, also for a file of over 64 MiB, such as a device that never ends.
std::string readFile(const std::string& path);

/// Replaces a file in one step: a reader or a crash finds all of the old content or all of the new.
/// Throws std::system_error, and then the old content stays.
void replaceFile(const std::string& path, std::string_view content, unsigned mode);

} // namespace lcdctl
