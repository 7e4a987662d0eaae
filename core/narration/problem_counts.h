#pragma once

#include "core/learning/events/snapshot.h"

// A run has its training problems, tests only those that are not set aside, and drops the practice problems
// that have no plan. Wherever one of the smaller counts is shown, these say what became of the rest.

namespace genex {

/// "3 already solved, 1 proved unsolvable". Empty if none is set aside. Once an attempt has succeeded, those
/// that the planner gave up on have been tested after all, and do not count.
std::string setAsideText(const Snapshot& now);

/// "41 of the 479 problems are set aside: 41 already solved.", after a space. Empty if none is.
std::string setAsideSentence(const Snapshot& now);

/// The training problems that a result's counts leave out.
std::size_t setAsideCount(const Dataset& dataset, const Result& result);

/// Of a test on practice problems that was passed.
std::size_t droppedPracticeCount(const Dataset& dataset, const PolicyTested& test);

} // namespace genex
