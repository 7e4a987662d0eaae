#pragma once

#include "core/analysis/evidence.h"
#include "core/analysis/positions.h"

namespace genex {

/// The binary fluents that pile objects of one sort: in every sampled state each is on one at most and under
/// one at most, and there is no cycle.
std::vector<Position> findStacks(const Evidence& evidence);

/// Makes the area that stacks stand on the floor, if there is one.
void findFloor(const Evidence& evidence, Positions& positions);

} // namespace genex
