#pragma once

#include "core/analysis/invariant.h"
#include "core/support/control/control.h"

namespace genex {

/// The largest invariants that hold in the sampled states of the first problem, and in the initial states of
/// all. A candidate starts as one predicate, and takes in what the actions delete until each add has its
/// delete.
std::vector<Invariant> findInvariants(const std::vector<LiftedEffect>& effects,
                                      const std::vector<TaskPointer>& problems,
                                      const std::vector<State>& sample, const Control& control);

} // namespace genex
