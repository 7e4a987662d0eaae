#pragma once

#include "core/runs/run.h"

namespace genex {

/// How the policy fails a problem, on the trajectory that it follows or on another. It solves it if none is
/// found.
Verdict findFailure(const CompiledPolicy& policy, const Task& task, const Control& control);

/// Where a policy goes wrong in a problem, and why.
struct PolicyFailure {
    TaskPointer task;
    Verdict verdict;
    State state;                ///< Where it goes wrong, which may be well before it is stuck.
    std::optional<Action> move; ///< From there: the one that it should accept, or should not.
    State next;                 ///< After that move, or else the state again.
    bool isMoveBad = false;
    std::vector<Value> before; ///< The features' values there.
    std::vector<Value> after;
    std::string cause;
};

/// Nothing if it finds no failure. It asks the planner, briefly.
std::optional<PolicyFailure> explainFailure(const CompiledPolicy& policy, const TaskPointer& task,
                                            const Control& control);

/// The problem that makes a solved run doubtful, or null.
const Source* doubtfulProblemOf(const Run& run, const Result& result);

} // namespace genex
