#include "base/folder.hpp"

#include <filesystem>
#include <system_error>

namespace lcdctl {

std::string folderOf(const std::string& path) {
    const auto folder = std::filesystem::path{path}.parent_path();
    return folder.empty() ? "." : folder.string();
}

void makeFolders(const std::string& path) {
    if (std::error_code error; !std::filesystem::create_directories(path, error) && error) {
        throw std::system_error{error, "cannot make the folder " + path};
    }
}

} // namespace lcdctl
