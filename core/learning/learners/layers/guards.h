#pragma once

#include "core/learning/learners/layers/candidates.h"

namespace genex {

/// Adds guards to a candidate's rules, greedily, until they accept no bad transition. A guard is a condition
/// or an effect on any feature. It must leave each example a move, at this layer or below it.
/// Returns false if no guards will do.
bool addGuards(LayerCandidate& candidate, const LayerInput& input, std::size_t& work, const Control& control);

} // namespace genex
