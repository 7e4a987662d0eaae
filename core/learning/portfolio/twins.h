#pragma once

#include "core/learning/attempt/attempt.h"
#include "core/learning/events/snapshot.h"
#include "core/learning/portfolio/forecaster.h"

namespace genex {

/// The policy with each number replaced by its plainest twin: a feature made of its own parts, with which
/// every rule accepts just the same moves among those that were sampled. So the result must be verified
/// again. Features that the user added stay, and none that they banned comes in.
Policy withReadableTwins(Policy policy, const Dataset& dataset, const LearningOptions& options,
                         const Control& control);

/// Gives a solved run the twins, if they solve every problem as surely as its policy does. `end` is its last
/// snapshot. The observer hears only of progress.
void adoptTwins(Finished& finished, const Snapshot& end, LearningJob& job, Forecaster& forecaster,
                const Observer& observer = {});

} // namespace genex
