#pragma once

#include "base/file.hpp"
#include "base/folder.hpp"
#include "base/system_error.hpp"

#include <cstdlib>
#include <filesystem>
#include <string>
#include <string_view>

namespace lcdctl::test {

/// A temporary folder.
class Scratch {
public:
    Scratch() {
        if (::mkdtemp(path_.data()) == nullptr) {
            throwErrno("cannot make " + path_);
        }
    }
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch() {
        std::error_code ignored;
        std::filesystem::remove_all(path_, ignored);
    }

    [[nodiscard]] const std::string& path() const { return path_; }

    /// Makes or replaces a file in it, and gives the file's path.
    std::string write(const std::string& name, std::string_view content) const {
        auto file = path_ + "/" + name;
        makeFolders(folderOf(file));
        replaceFile(file, content, 0644);
        return file;
    }

private:
    std::string path_ = std::filesystem::temp_directory_path() / "lcdctl-test-XXXXXX";
};

} // namespace lcdctl::test
