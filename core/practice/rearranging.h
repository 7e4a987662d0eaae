#pragma once

#include "core/practice/customs.h"

namespace genex {

/// Where a walk from the start has moved what the goals are about, they ask for it as it is at the walk's
/// end.
void takeGoalsFrom(const Task& task, StateView end, const Customs& customs, Draft& draft);

// The others may leave a problem without a plan.

/// Gives goals other objects, and adds and drops some.
void redrawGoals(Draft& draft, const Customs& customs, Random& random);
/// Gives static functions other values, as a passenger another origin.
void redrawFunctions(Draft& draft, const Customs& customs, Random& random);
/// Takes some links out of the maps, so that the ways get longer.
void thinOutMaps(Draft& draft, const Customs& customs, Random& random);

} // namespace genex
