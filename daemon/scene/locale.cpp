#include "scene/locale.hpp"

#include "base/encoding.hpp"

#include <algorithm>
#include <cctype>
#include <stdexcept>

namespace lcdctl::scene {

namespace {

/// The name of its UTF-8 form. A language alone is taken to be that of the country with the same letters.
std::string fullName(std::string name) {
    const std::string modifier = name.substr(std::min(name.find('@'), name.size()));
    name = name.substr(0, name.find_first_of(".@"));
    std::ranges::replace(name, '-', '_');
    if (name == "en" || name == "POSIX") {
        name = "C";
    } else if (name.size() == 2) {
        name += {'_', static_cast<char>(std::toupper(name[0])), static_cast<char>(std::toupper(name[1]))};
    }
    return name + ".UTF-8" + modifier;
}

} // namespace

Locale::Locale(const std::string& name)
    : handle_{::newlocale(LC_TIME_MASK | LC_CTYPE_MASK, fullName(name).c_str(), nullptr)} {
    if (handle_ == nullptr) {
        throw std::invalid_argument{"the locale " + inQuotes(fullName(name)) +
                                    " is not installed; 'locale -a' lists those that are, and 'sudo dpkg-reconfigure "
                                    "locales' adds one"};
    }
}

} // namespace lcdctl::scene
