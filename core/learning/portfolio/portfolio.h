#pragma once

#include "core/learning/attempt/attempt.h"

namespace genex {

/// Runs the learner that an attempt's settings name.
Outcome runLearner(Attempt& attempt);

/// Strategy `auto`. The first policy that solves the training problems is often not the general one, and the
/// simplest nearly always is. So this runs waves of attempts, of both learners and with different seeds,
/// bounds and planners, goes on for a bounded effort after the first success, and returns the best.
Finished runPortfolio(LearningJob& job, const Observer& observer);

} // namespace genex
