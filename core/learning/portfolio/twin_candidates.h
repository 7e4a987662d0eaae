#pragma once

#include "core/features/readings/phrasebook.h"

namespace genex {

/// Counts and tests that are made of a number's own parts and are easier to read than it, the easiest first:
/// its set within one kind, its complement, and the sets that a distance of 0 or 1 tests. None for a query or
/// a Boolean.
std::vector<Expression> plainerKinOf(const Expression& feature, const Phrasebook& phrasebook);

} // namespace genex
