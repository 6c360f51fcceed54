#pragma once

#include <string>

namespace lcdctl {

/// The folder that holds `path`.
std::string folderOf(const std::string& path);

/// Makes a folder and those above it, where they are missing. The umask gives their mode. Throws std::system_error.
void makeFolders(const std::string& path);

} // namespace lcdctl
