#pragma once

#include "core/learning/events/events.h"
#include "core/learning/learners/regression/steps.h"
#include "core/learning/learners/regression/subplan.h"

namespace genex {

struct Derivation {
    std::vector<ConditionRegressed> stages;
    std::optional<Obstacle> obstacle; ///< It ended early, or made no new step.
};

/// Goes through a subplan backwards from its goal, and adds a step for each stage.
Derivation derive(const Schemas& schemas, const Task& task, StateView start, const Subplan& subplan,
                  Steps& steps, const Control& control);

} // namespace genex
