#pragma once

#include "core/planning/state_registry.h"
#include "core/support/control/control.h"
#include "core/unsolvable/ground_condition.h"

namespace genex {

/// What can become true in a task. It may take too much for possible, and never too little.
class Reachable {
public:
    /// No reachable state has other atoms than these.
    Reachable(const Task& task, State atoms) : task_(&task), atoms_(std::move(atoms)) {}

    // Both give nothing if the task is too large.
    static std::optional<Reachable> withoutDeletes(const Task& task, const Control& control);
    /// This one is exact.
    static std::optional<Reachable> inEveryState(const Task& task, const Control& control);

    const Task& task() const { return *task_; }
    const State& atoms() const { return atoms_; }
    bool mayHold(const GroundCondition& condition) const;
    /// Which of the states satisfy it. There are states only after `inEveryState`.
    BitSet statesWith(const GroundCondition& condition) const;

private:
    const Task* task_;
    State atoms_;
    std::shared_ptr<const StateRegistry> states_;
};

} // namespace genex
