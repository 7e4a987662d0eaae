#pragma once

// The layered learner. It need not imitate one planner's moves, a feature may rest on many others, and it
// plans only where a policy is stuck. docs/method.md describes it.
//
// Its loop verifies a policy on the Roster's problems, asks the MoveSource what should have been done where
// it failed, and has the StackLearner build the next. A stack of layers (layer.h) is built greedily
// (stacking.h) from the admissible ones (candidates.h), with guards against the bad transitions (guards.h).

#include "core/learning/attempt/attempt.h"

namespace genex {

Outcome learnInLayers(Attempt& attempt);

} // namespace genex
