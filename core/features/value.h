#pragma once

#include <cstdint>

namespace genex {

/// Of a feature. A Boolean is 0 or 1.
using Value = std::int32_t;
inline constexpr Value infinite = 0x7FFFFFFF;

} // namespace genex
