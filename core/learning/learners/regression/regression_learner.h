#pragma once

// A learner with no pool. Goals are met class by class (goal_class.h). Where the policy is stuck, it finds a
// plan to one more goal (tutor.h, subplan.h), and goes through it backwards (derivation.h). Regressing the
// goal through an action, or through a whole run of moves, gives a condition (regression.h, condition.h).
// Each condition is a step, which is one query feature and one rule (steps.h). If a failure gives no step, it
// starts again with the classes in another order, with a guard on the order within one (guards.h), or with
// piles taken apart first (teardown.h).
//
// Regressing goals into rules is also what Moose does (Chen and others, 2025), which has no paths.

#include "core/learning/attempt/attempt.h"
#include "core/learning/learners/regression/schemas.h"

namespace genex {

Outcome learnByRegression(Attempt& attempt);

/// A predicate in a goal, a precondition or an effect's condition that regression cannot unfold.
std::optional<PredicateId> recursivePredicateOf(const Schemas& schemas, const Dataset& dataset);
/// Null if the goals of all the training problems are lists of atoms.
const Task* problemWithOtherGoals(const Dataset& dataset);

} // namespace genex
