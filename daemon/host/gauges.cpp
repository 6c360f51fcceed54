#include "host/gauges.hpp"

#include <fmt/core.h>

#include <cstdint>
#include <fstream>
#include <limits>

namespace lcdctl::host {

namespace {

template <class Type>
std::optional<Type> readZone(const std::string& thermalPath, int zone, const char* attribute) {
    std::ifstream file{fmt::format("{}/thermal_zone{}/{}", thermalPath, zone, attribute)};
    Type content{};
    return file >> content ? std::optional{content} : std::nullopt;
}

/// A Raspberry Pi calls it "cpu-thermal".
int findCpuZone(const std::string& thermalPath) {
    for (int zone = 0; const auto type = readZone<std::string>(thermalPath, zone, "type"); ++zone) {
        if (type->starts_with("cpu") || type->starts_with("soc") || type == "x86_pkg_temp") {
            return zone;
        }
    }
    return 0;
}

} // namespace

std::optional<scene::Usage> readMemory(const std::string& meminfoPath) {
    std::ifstream file{meminfoPath};
    std::optional<std::uint64_t> total;
    std::optional<std::uint64_t> available;
    std::string name;
    for (std::uint64_t kibibytes = 0; !(total && available) && file >> name >> kibibytes;) {
        if (name == "MemTotal:") {
            total = kibibytes * 1024;
        } else if (name == "MemAvailable:") {
            available = kibibytes * 1024;
        }
        file.ignore(std::numeric_limits<std::streamsize>::max(), '\n');
    }
    if (!total || !available || *available > *total) {
        return std::nullopt;
    }
    return scene::Usage{.usedBytes = *total - *available, .availableBytes = *available};
}

std::optional<CpuTimes> readCpuTimes(const std::string& statPath) {
    // The columns are user, nice, system, idle, iowait, irq, softirq and steal. Guest time is part of user.
    constexpr int columns = 8;
    std::ifstream file{statPath};
    std::string name;
    file >> name;
    CpuTimes times;
    std::uint64_t ticks = 0;
    for (int column = 0; column < columns && file >> ticks; ++column) {
        times.all += ticks;
        times.busy += column == 3 || column == 4 ? 0 : ticks;
    }
    return name == "cpu" && times.all > 0 ? std::optional{times} : std::nullopt;
}

std::optional<double> readCpuCelsius(const std::string& thermalPath) {
    const auto millidegrees = readZone<int>(thermalPath, findCpuZone(thermalPath), "temp");
    return millidegrees ? std::optional{*millidegrees / 1000.0} : std::nullopt;
}

} // namespace lcdctl::host
