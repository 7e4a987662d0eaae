#pragma once

// Strategy `auto`. The first policy that solves the training problems is often not the general one, and the
// simplest nearly always is. So it tries all the learners, and returns the best (standings.h). The one that
// invents its features goes first, since it is quick either way, and its policy bounds the work of the others
// (waves.h). Theirs is still preferred where it is about as good, since programs read it with DLPlan. The
// observer hears of each policy that takes the lead, and the last one is verified thoroughly (contender.h).

#include "core/learning/portfolio/forecaster.h"

namespace genex {

Finished runPortfolio(LearningJob& job, Forecaster& forecaster, const Observer& observer);

} // namespace genex
