#include "base/parse_whole.hpp"
#include "base/words.hpp"
#include "config/parts.hpp"

#include <arpa/inet.h>

#include <algorithm>

namespace lcdctl::config {

namespace {

bool isNumericAddress(int family, const std::string& text) {
    in6_addr ignored{};
    return text.find('\0') == std::string::npos && ::inet_pton(family, text.c_str(), &ignored) == 1;
}

bool parsePort(std::string_view digits, std::uint16_t& port) {
    port = parseWhole<std::uint16_t>(digits).value_or(0);
    return port != 0;
}

/// ADDRESS:PORT, or either alone. Names other than localhost are not looked up: the network may not be up yet.
bool parseListen(std::string typed, Lcdproc& lcdproc) {
    if (parsePort(typed, lcdproc.port)) {
        return true;
    }
    lcdproc.port = Lcdproc{}.port;
    if (const auto colon = typed.rfind(':'); colon != std::string::npos && !typed.ends_with(']')) {
        if (!parsePort(typed.substr(colon + 1), lcdproc.port)) {
            return false;
        }
        typed.erase(colon);
    }
    if (typed.starts_with('[') && typed.ends_with(']')) {
        lcdproc.address = typed.substr(1, typed.size() - 2);
        return isNumericAddress(AF_INET6, lcdproc.address);
    }
    lcdproc.address = sameWord(typed, "localhost") ? Lcdproc{}.address : typed;
    return isNumericAddress(AF_INET, lcdproc.address);
}

} // namespace

std::optional<Lcdproc> readLcdproc(const Entry& table, const std::vector<Display>& displays) {
    constexpr std::array<std::string_view, 2> charsetWords{"unicode", "rom"};
    if (!table.expectKeys({"listen", "display", "charset"}) || displays.empty()) {
        return std::nullopt;
    }
    Lcdproc lcdproc;
    if (const auto listen = table.require("listen", R"("127.0.0.1:13666")"); !parseListen(listen.spelling(), lcdproc)) {
        listen.expected(R"(a numeric address and a port, such as "127.0.0.1:13666" or "[::1]:13666")");
    }
    lcdproc.charset = table["charset"].choice<Lcdproc::Charset>(charsetWords).value_or(lcdproc.charset);

    std::vector<std::string_view> names;
    std::ranges::transform(displays, std::back_inserter(names),
                           [](const Display& display) -> std::string_view { return display.service.name; });
    lcdproc.display = table["display"].text().value_or(displays.front().service.name);
    if (std::ranges::count(names, lcdproc.display) == 0) {
        table["display"].expected(alternatives(names));
    }
    return lcdproc;
}

} // namespace lcdctl::config
