#pragma once

#include "core/planning/task.h"

namespace genex {

struct PlanCost {
    double total = 0;
    bool isUnit = true; ///< Each action counts as 1.
};

/// As in Fast Downward, action costs count only if the problem's metric is to minimize them. A conditional
/// cost without a value leaves the plan priced by its length.
PlanCost costOf(const Task& task, const Plan& plan);

} // namespace genex
