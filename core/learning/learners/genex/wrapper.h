#pragma once

// Wrapper, Algorithm 2 of Bonet and Geffner (KR 2025). It learns from a subset Q′ of the problems, adds a
// counterexample whenever the policy fails there, and changes Q′ whenever the policy fails elsewhere.
//
// Each policy comes from GenexLearner, which poses a hitting set (hitting_set.h), solves it with GenEx
// (genex.h), and projects the good transitions on the chosen features (projection.h).

#include "core/learning/attempt/attempt.h"

namespace genex {

Outcome learnWithWrapper(Attempt& attempt);

/// Places in the order of the problems, longest plan first.
using ProblemSubset = std::vector<std::size_t>;

/// The subset that strategy s1 or s2 turns to when the policy for `subset` first fails at place `failed`.
ProblemSubset nextSubset(Strategy strategy, ProblemSubset subset, std::size_t failed);

} // namespace genex
