#pragma once

#include "core/planning/task.h"
#include "core/support/control/control.h"

namespace genex {

/// The initial state, and then the states of some seeded walks from it, which prefer the schemas that they
/// have used least. The work is bounded by counts and not by time, so a problem always gives the same states.
std::vector<State> sampledStates(const Task& task, const Control& control);

} // namespace genex
