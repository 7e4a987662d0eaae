#include "core/support/text/quantities.h"

#include "core/support/text/encoding.h"

#include <charconv>
#include <cmath>
#include <map>

namespace genex {
namespace {

std::optional<double> parseScaled(std::string_view text, const std::map<std::string, double>& units) {
    constexpr double largest = 1e18;
    double number = 0;
    const auto [end, error] =
        std::from_chars(text.data(), text.data() + text.size(), number, std::chars_format::fixed);
    std::string suffix = lowerCase(text.substr(end - text.data()));
    std::erase(suffix, ' ');
    const auto unit = units.find(suffix);
    if (error != std::errc() || unit == units.end() || !std::isfinite(number) || number <= 0 ||
        number * unit->second >= largest) {
        return std::nullopt;
    }
    return number * unit->second;
}

} // namespace

std::optional<double> parseSeconds(std::string_view text) {
    return parseScaled(text, {{"", 1}, {"ms", 0.001}, {"s", 1}, {"m", 60}, {"min", 60}, {"h", 3600}});
}

std::optional<std::size_t> parseBytes(std::string_view text) {
    std::map<std::string, double> units{{"", 1 << 20}};
    double scale = 1;
    for (const std::string prefix : {"k", "m", "g", "t"}) {
        scale *= 1024;
        units.insert({{prefix, scale}, {prefix + "b", scale}, {prefix + "ib", scale}});
    }
    const auto bytes = parseScaled(text, units);
    return bytes ? std::optional(static_cast<std::size_t>(*bytes)) : std::nullopt;
}

} // namespace genex
