#pragma once

#include "core/planning/task.h"

namespace genex {

struct PlanCost {
    double total = 0;
    bool isUnit = true; ///< Each action counts as 1.
};

/// As in Fast Downward, action costs count only if the problem's metric is to minimize them. They also need a
/// value for every action of the plan.
PlanCost costOf(const Task& task, const Plan& plan);

} // namespace genex
