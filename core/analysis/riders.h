#pragma once

#include "core/analysis/evidence.h"
#include "core/analysis/positions.h"

namespace genex {

/// Finds what rides with a mover: the area or the holder that receives a thing when the mover is at its
/// place. Some domains keep the thing's old place, and only flag it as carried. Such a flag becomes an area
/// too.
void findRiders(const Evidence& evidence, Positions& positions);

} // namespace genex
