#pragma once

#include "core/learning/attempt/attempt.h"

namespace genex {

/// The share of trials in which a policy misses the goal of a training problem after a random walk from its
/// initial state. Those states are new to the policy, as a larger problem's would be. Every policy gets the
/// same walks, and problems that it does not solve at all are left out.
double failureRateAfterWalks(const CompiledPolicy& policy, const Dataset& dataset, const Control& control);

/// A policy's size, and up to half as much again if it is at a loss in states that are new to it.
PolicySize weightOf(const Result& result, const LearningJob& job);

/// How many times as long its plans are as the other's, on the largest training problems that both solve.
double planLengthRatio(const CompiledPolicy& policy, const CompiledPolicy& other, const Dataset& dataset,
                       const Control& control);

} // namespace genex
