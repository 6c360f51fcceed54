#include "scene/readings.hpp"

#include "base/words.hpp"
#include "scene/clock_format.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace lcdctl::scene {

namespace {

/// For figures that change without notice.
constexpr Milliseconds samplingPeriod = 2s;
constexpr const char* unknownFact = "?";

/// When a clock that reads `elapsed` now reaches a whole `period`. Taken from the clock each time, so it cannot drift.
TimePoint nextWhole(Nanoseconds period, Nanoseconds elapsed, TimePoint now) {
    return now + (period - (elapsed % period));
}

Reading readClock(Facts& facts, const std::string& format, const Locale* locale, TimePoint now) {
    const auto wall = facts.wallTime();
    const auto second = std::chrono::floor<std::chrono::seconds>(wall);
    const std::tm local = facts.localTime(std::chrono::system_clock::to_time_t(second));
    auto [text, tick] = formatClock(format, local, static_cast<int>((wall - second) / 100ms), locale);
    return {std::move(text), nextWhole(tick, wall.time_since_epoch(), now)};
}

Reading readUptime(Facts& facts, TimePoint now) {
    const Milliseconds uptime = facts.uptime();
    const auto days = uptime / 24h;
    const auto clock = fmt::format("{}:{:02}", uptime % 24h / 1h, uptime % 1h / 1min);
    return {days > 0 ? fmt::format("{}d {}", days, clock) : clock, nextWhole(1min, uptime, now)};
}

/// Rounded up, as df(1) does.
std::string percentUsed(const std::optional<Usage>& usage) {
    if (!usage || usage->usedBytes + usage->availableBytes == 0) {
        return unknownFact;
    }
    const auto total = static_cast<double>(usage->usedBytes + usage->availableBytes);
    return fmt::format("{:.0f}%", std::ceil(100 * static_cast<double>(usage->usedBytes) / total));
}

std::string temperatureText(std::optional<double> celsius, std::string_view unit) {
    if (!celsius) {
        return unknownFact;
    }
    return sameWord(unit, "F") ? fmt::format("{}°F", std::lround((*celsius * 9 / 5) + 32))
                               : fmt::format("{}°C", std::lround(*celsius));
}

/// -100 dBm is 0%, and -50 dBm or better is 100%.
std::string signalText(const std::optional<Wifi>& wifi) {
    if (wifi && !wifi->dBm) {
        return unknownFact;
    }
    return fmt::format("{}%", wifi ? std::clamp(2 * (*wifi->dBm + 100), 0, 100) : 0);
}

} // namespace

Reading Readings::fillIn(const Template& parts, TimePoint now) {
    Reading whole;
    for (const auto& part : parts) {
        const bool cheap = part.fact == Fact::literal || part.fact == Fact::time || part.fact == Fact::date;
        const Reading reading = cheap ? read(part, now) : kept(part, now);
        whole.text += reading.text;
        whole.validUntil = std::min(whole.validUntil, reading.validUntil);
    }
    return whole;
}

Reading Readings::kept(const Part& part, TimePoint now) {
    constexpr std::size_t mostKept = 256;
    if (kept_.size() > mostKept) {
        forget();
    }
    auto& reading = kept_.try_emplace({part.fact, part.argument}, Reading{{}, now}).first->second;
    if (reading.validUntil <= now) {
        reading = read(part, now);
    }
    return reading;
}

Reading Readings::read(const Part& part, TimePoint now) {
    // Sampled on the wall clock's second, so that a clock beside the figure costs no second wake-up.
    const auto sampled = [&](std::string text) {
        return Reading{std::move(text), nextWhole(samplingPeriod, facts_.wallTime().time_since_epoch(), now)};
    };
    switch (part.fact) {
    case Fact::time:
    case Fact::date:
        return readClock(facts_, part.argument, locale_.get(), now);
    case Fact::hostName:
        return {facts_.hostName()};
    case Fact::address:
        return {facts_.address(part.argument).value_or("no address")};
    case Fact::uptime:
        return readUptime(facts_, now);
    case Fact::load: {
        const auto load = facts_.load();
        return sampled(load ? fmt::format("{:.2f}", *load) : unknownFact);
    }
    case Fact::memory:
        return sampled(percentUsed(facts_.memory()));
    case Fact::disk:
        return sampled(percentUsed(facts_.disk(part.argument)));
    case Fact::temperature:
        return sampled(temperatureText(facts_.cpuCelsius(), part.argument));
    case Fact::cpu: {
        const auto use = facts_.cpuUse();
        return sampled(use ? fmt::format("{}%", std::lround(100 * *use)) : unknownFact);
    }
    case Fact::wifi:
        return sampled(facts_.wifi(part.argument).value_or(Wifi{"no Wi-Fi"}).name);
    case Fact::wifiSignal:
        return sampled(signalText(facts_.wifi(part.argument)));
    case Fact::literal:
        break;
    }
    return {part.argument};
}

} // namespace lcdctl::scene
