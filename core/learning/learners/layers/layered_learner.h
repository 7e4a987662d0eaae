#pragma once

#include "core/learning/attempt/attempt.h"

namespace genex {

/// The layered learner. It need not imitate one planner's moves, a feature may rest on many others, and it
/// plans only where a policy is stuck. docs/method.md describes it.
Outcome learnInLayers(Attempt& attempt);

} // namespace genex
