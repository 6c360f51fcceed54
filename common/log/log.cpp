#include "log/log.hpp"

#include "base/encoding.hpp"

#include <fmt/core.h>

#include <sys/stat.h>
#include <syslog.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <ctime>

namespace lcdctl::log {

namespace {

constexpr std::array<int, levelNames.size()> journalPriorities{LOG_DEBUG, LOG_INFO, LOG_WARNING, LOG_ERR};

/// systemd.exec(5): $JOURNAL_STREAM names the stream, and is inherited by programs whose output goes elsewhere.
bool writesToJournal() {
    const char* stream = std::getenv("JOURNAL_STREAM");
    struct stat status{};
    return stream != nullptr && ::fstat(STDERR_FILENO, &status) == 0 &&
           fmt::format("{}:{}", status.st_dev, status.st_ino) == stream;
}

Level& leastLevel() {
    static Level least = Level::info;
    return least;
}

std::string timeOfDay() {
    std::timespec now{};
    ::clock_gettime(CLOCK_REALTIME, &now);
    std::tm local{};
    ::localtime_r(&now.tv_sec, &local);
    return fmt::format("{:02}:{:02}:{:02}.{:03}", local.tm_hour, local.tm_min, local.tm_sec, now.tv_nsec / 1'000'000);
}

void write(Level level, std::string_view message, bool hasTime = true) {
    static const bool journal = writesToJournal();
    if (level < leastLevel()) {
        return;
    }
    const auto index = static_cast<std::size_t>(level);
    const std::string prefix = journal   ? fmt::format("<{}>", journalPriorities.at(index))
                               : hasTime ? fmt::format("{} {}: ", timeOfDay(), levelNames.at(index))
                                         : "";
    // In one call, so that the lines of two threads do not mix.
    std::fputs((prefix + printable(message) + '\n').c_str(), stderr);
}

} // namespace

void start(Level least) {
    leastLevel() = least;
}

void debug(std::string_view message) {
    write(Level::debug, message);
}

void info(std::string_view message) {
    write(Level::info, message);
}

void warning(std::string_view message) {
    write(Level::warning, message);
}

void error(std::string_view message) {
    write(Level::error, message);
}

void fatal(std::string_view message) {
    write(Level::error, message, false);
}

} // namespace lcdctl::log
