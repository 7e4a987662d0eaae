#pragma once

// Strategy `auto`. The first policy that solves the training problems is often not the general one, and the
// simplest nearly always is. So it runs waves of attempts, of all learners and with different seeds, bounds
// and planners, goes on for a bounded effort after the first success, and returns the best. Each learner says
// what its attempts in a wave are.

#include "core/learning/attempt/attempt.h"

namespace genex {

Finished runPortfolio(LearningJob& job, const Observer& observer);

} // namespace genex
