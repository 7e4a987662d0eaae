#pragma once

#include "core/learning/data/options.h"
#include "core/learning/events/result.h"

namespace genex {

/// "Solved", "Solved 1 of 6", "Edge (invisible)", "Timeout".
std::string outcomeTitle(const Result& result);

/// One or two plain sentences on how learning ended, and on the cause if it failed.
std::string outcomeSentence(const Dataset& dataset, const AttemptSettings& settings, const Result& result);

/// Of a solved result: the training problems that are proved to have no plan.
std::size_t unsolvableIn(const Dataset& dataset, const Result& result);
/// So many that the domain is likely to be at fault.
bool areManyUnsolvable(const Dataset& dataset, const Result& result);

/// "Solved with 6 rules in 0.4 s".
std::string briefOutcome(const Result& result);

} // namespace genex
