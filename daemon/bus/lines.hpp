#pragma once

#include "bus/hardware.hpp"

#include <span>
#include <vector>

namespace lcdctl::bus {

/// Those of the pins that are wired, each with its key in the config.
std::vector<std::pair<std::string, Line>> namedLines(const Pins& pins);

struct FoundLine {
    std::shared_ptr<Chip> chip;
    unsigned offset = 0;

    bool operator==(const FoundLine&) const = default;
};

/// Opens the lines' chips. Lines of one chip share its handle, by whatever names they call it. Throws `Unavailable`.
std::vector<FoundLine> findLines(Hardware& hardware, std::span<const Line> lines);

} // namespace lcdctl::bus
