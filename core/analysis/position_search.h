#pragma once

#include "core/analysis/evidence.h"
#include "core/analysis/positions.h"

namespace genex {

/// Picks the mover whose values are the places, and then the invariants that put things in those places, in
/// each other, or in areas.
Positions findPositions(const Evidence& evidence);

} // namespace genex
