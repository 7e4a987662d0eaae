#pragma once

#include <cstdint>
#include <string>

namespace genex {

/// Of a feature. A Boolean is 0 or 1.
using Value = std::int64_t;
/// Counts are multiplied as doubles, which hold every whole number of so many bits.
inline constexpr std::size_t valueBits = 53;
inline constexpr Value infinite = (Value{1} << valueBits) - 1;

/// Throws InputError if a count or a total in the problem is too large to be told from `infinite`.
Value finiteValue(double number, const std::string& problem);

} // namespace genex
