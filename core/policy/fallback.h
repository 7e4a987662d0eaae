#pragma once

#include "core/policy/execution.h"

namespace genex {

/// Follows the policy, and where that is stuck or loops, the planner until the policy can go on. From a dead
/// end it first takes some actions back. If the planner fails too, the result is the policy's own failure.
Execution executeWithFallback(const CompiledPolicy& policy, const TaskPointer& task,
                              const ExecutionOptions& options, const Control& control);

/// A plan file, in which a remark follows each action of the planner.
std::string planText(const Task& task, const Execution& run);

} // namespace genex
