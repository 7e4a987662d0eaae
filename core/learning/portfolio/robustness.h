#pragma once

#include "core/learning/data/dataset.h"
#include "core/policy/compiled_policy.h"
#include "core/support/control/control.h"

namespace genex {

/// The share of trials in which a policy misses the goal of a training problem after a random walk from its
/// initial state. Those states are new to the policy, as a larger problem's would be. Every policy gets the
/// same walks, and problems that it does not solve at all are left out.
double failureRateAfterWalks(const CompiledPolicy& policy, const Dataset& dataset, const Control& control);

} // namespace genex
