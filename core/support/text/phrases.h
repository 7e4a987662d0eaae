#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace genex {

/// "12,345".
std::string grouped(std::size_t number);

/// "1 rule", "3 rules".
std::string counted(std::size_t number, std::string_view noun);

/// "a, b and c".
std::string listed(const std::vector<std::string>& items, std::string_view conjunction = "and");

/// "4 ms", "2.5 s", "3 min 10 s".
std::string durationText(double seconds);

/// Orders "p2" before "p10".
bool naturallyBefore(std::string_view left, std::string_view right);

} // namespace genex
