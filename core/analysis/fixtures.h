#pragma once

#include "core/analysis/evidence.h"
#include "core/analysis/positions.h"

namespace genex {

/// Places what no action moves. A static function fixes objects in places or on things. Where nothing has a
/// place, a static relation among like objects is the map. Objects that only pass through stages get an area
/// for each.
void findFixtures(const Evidence& evidence, Positions& positions);

/// Whether the static binary predicate has facts, and no object is in this slot twice.
bool isFunctionOf(const Task& task, Slot subject);

} // namespace genex
