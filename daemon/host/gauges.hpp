#pragma once

#include "scene/facts.hpp"

#include <optional>
#include <string>

namespace lcdctl::host {

/// From /proc/meminfo. Caches that the kernel would give up count as available.
std::optional<scene::Usage> readMemory(const std::string& meminfoPath);

/// Processor time since boot, from /proc/stat, in its ticks.
struct CpuTimes {
    std::uint64_t busy = 0;
    std::uint64_t all = 0;
};
std::optional<CpuTimes> readCpuTimes(const std::string& statPath);

/// From /sys/class/thermal: the zone that belongs to the processor, else the first.
std::optional<double> readCpuCelsius(const std::string& thermalPath);

} // namespace lcdctl::host
