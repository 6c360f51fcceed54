#include "base/file.hpp"
#include "base/system_error.hpp"
#include "base/unique_fd.hpp"
#include "cli/actions.hpp"
#include "cli/picture.hpp"
#include "cli/session.hpp"
#include "cli/terminal.hpp"
#include "link/failure.hpp"

#include <fcntl.h>

namespace lcdctl::client {

namespace {

void saveFile(const std::string& path, std::string_view bytes) {
    const UniqueFd file{::open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666)};
    if (!file) {
        throwErrno("cannot write to " + path);
    }
    writeAll(file.get(), bytes, path);
}

} // namespace

void screenshot(Session& session) {
    const auto& path = session.command().setting("file").as<std::string>();
    if (path == "-" && isTerminal()) {
        throw args::UsageError{"a PNG cannot go to a terminal; name a file, or use 'lcdctl show'"};
    }
    const Value view = session.call({{"dots", true}});
    const Picture picture = drawModule(view);
    const std::string png = session.extras().encodePng(picture);
    if (path == "-") {
        print(png);
    } else {
        saveFile(path, png);
        session.printedAsJson(Fields{{"width", picture.width}, {"height", picture.height}});
    }
    session.warnIfOffline(view);
}

} // namespace lcdctl::client
