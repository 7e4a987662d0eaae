#pragma once

#include "core/support/algorithms/bit_set.h"
#include "core/support/control/control.h"

#include <optional>

namespace genex {

/// The fewest of the allowed indices that meet every set, in rising order. Nothing if that takes more than
/// `most`. It is exact, and quick where many sets are small.
std::optional<std::vector<std::size_t>> smallestHittingSet(const std::vector<BitSet>& sets,
                                                           const BitSet& allowed, std::size_t most,
                                                           const Control& control);

} // namespace genex
