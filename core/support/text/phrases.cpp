#include "core/support/text/phrases.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace genex {

std::string grouped(std::size_t number) {
    return number < 1000 ? std::to_string(number)
                         : fmt::format("{},{:03}", grouped(number / 1000), number % 1000);
}

std::string counted(std::size_t number, std::string_view noun) {
    return fmt::format("{} {}{}", grouped(number), noun, number == 1 ? "" : "s");
}

std::string listed(const std::vector<std::string>& items, std::string_view conjunction) {
    if (items.size() < 2) {
        return items.empty() ? std::string() : items[0];
    }
    return fmt::format("{} {} {}", fmt::join(items.begin(), items.end() - 1, ", "), conjunction,
                       items.back());
}

std::string durationText(double seconds) {
    if (seconds < 1) {
        return fmt::format("{:.0f} ms", seconds * 1000);
    }
    if (seconds < 60) {
        return fmt::format("{:.1f} s", seconds);
    }
    const auto whole = static_cast<long>(seconds);
    return fmt::format("{} min {} s", whole / 60, whole % 60);
}

bool naturallyBefore(std::string_view left, std::string_view right) {
    const auto key = [](std::string_view text) {
        constexpr std::size_t width = 20;
        std::string padded;
        while (!text.empty()) {
            const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
            padded.append(digits > 0 ? width - std::min(width, digits) : 0, '0');
            padded += text.substr(0, std::max<std::size_t>(digits, 1));
            text.remove_prefix(std::max<std::size_t>(digits, 1));
        }
        return padded;
    };
    return std::pair(key(left), left) < std::pair(key(right), right);
}

} // namespace genex
