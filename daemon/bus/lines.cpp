#include "bus/lines.hpp"

#include <map>

namespace lcdctl::bus {

std::vector<std::pair<std::string, Line>> namedLines(const Pins& pins) {
    std::vector<std::pair<std::string, Line>> lines;
    const auto add = [&](std::string name, const Pin& pin) {
        if (pin) {
            lines.emplace_back(std::move(name), *pin);
        }
    };
    add("rs", pins.rs);
    add("rw", pins.rw);
    add("e", pins.e);
    add("e2", pins.e2);
    for (std::size_t bit = 0; bit < pins.data.size(); ++bit) {
        add("d" + std::to_string(bit), pins.data[bit]);
    }
    add("data", pins.serial);
    add("clock", pins.clock);
    add("latch", pins.latch);
    add("backlight", pins.backlight);
    return lines;
}

std::vector<FoundLine> findLines(Hardware& hardware, std::span<const Line> lines) {
    // By the names that were given, and by path.
    std::map<std::string, std::shared_ptr<Chip>> chips;
    std::vector<FoundLine> found;
    for (const Line& line : lines) {
        auto& chip = chips[line.chip];
        if (!chip) {
            chip = hardware.chip(line.chip);
            chip = chips.emplace(chip->info().path, chip).first->second;
        }
        found.push_back({chip, findLine(*chip, line.id)});
    }
    return found;
}

} // namespace lcdctl::bus
