#pragma once

#include "core/learning/data/options.h"
#include "core/learning/events/result.h"

namespace genex {

/// "(move a b), step 3 in p07".
std::string transitionName(const Dataset& dataset, const Example& example);

/// "p01, p02 and 7 more".
std::string problemNames(const Dataset& dataset, const std::vector<ProblemId>& problems);

/// "adds (at b); deletes (at a)".
std::string changeText(const Task& task, StateView source, StateView target);

/// "Solved", "Solved 1 of 6", "Edge (invisible)", "Timeout".
std::string outcomeTitle(const Result& result);

/// One or two plain sentences on how learning ended, and on the cause if it failed.
std::string outcomeSentence(const Dataset& dataset, const AttemptSettings& settings, const Result& result);

/// "Stuck in p03 after 4 actions."
std::string failureSentence(const Task& task, const Verdict& verdict);

/// Of the predicates that the grammar does not read, those that change across a transition, or else all.
std::vector<std::string> unseenPredicates(const Dataset& dataset, const Example& example, Grammar grammar);

/// "paper, grammar paper, complexity 15, planner siw, seed 0".
std::string settingsText(const AttemptSettings& settings);

} // namespace genex
