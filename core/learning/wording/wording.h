#pragma once

// How the things that all learners share are named in a sentence. narrator.h has what each says of itself.

#include "core/learning/events/events.h"

namespace genex {

/// "(move a b), step 3 in p07".
std::string transitionName(const Dataset& dataset, const Example& example);

/// "p01, p02 and 7 more".
std::string problemNames(const Dataset& dataset, const std::vector<ProblemId>& problems);

/// "adds (at b); deletes (at a)".
std::string changeText(const Task& task, StateView source, StateView target);

/// "Stuck in p03 after 4 actions."
std::string failureSentence(const Task& task, const Verdict& verdict);

/// "left → held".
std::string chainText(const ChainScore& chain);

/// "strategy paper, grammar paper, complexity 15, planner siw, seed 0".
std::string settingsText(const AttemptSettings& settings);

} // namespace genex
