#pragma once

#include "core/learning/learners/layers/move_source.h"
#include "core/learning/learners/layers/stacking.h"

namespace genex {

/// Reports a stack as an iteration with one pick for each layer, and returns its policy.
Policy reportStack(Attempt& attempt, const PoolTable& table, const std::vector<Choice>& choices,
                   const Examples& bad, const Stack& stack);

/// Says why no further layer was admissible, and leaves the evidence with the attempt.
Outcome diagnoseStack(Attempt& attempt, const PoolTable& table, const Examples& transitions,
                      const Stack& stack);

} // namespace genex
