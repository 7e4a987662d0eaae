#pragma once

#include "core/planning/task.h"
#include "core/support/control.h"
#include "core/support/syntax.h"

namespace genex {

/// The start, and the state after each action.
std::vector<State> statesAlong(const Task& task, StateView start, const Plan& plan);

/// Cuts loops and detours, and drops actions that the goal does not need. Learning imitates every step
/// of a plan, so a needless one can make a domain unlearnable.
Plan shortenPlan(const Task& task, StateView start, Plan plan, const Control& control);

/// One action a line and then the cost, as Fast Downward and VAL have it.
std::string planText(const Task& task, const Plan& plan);

/// Reads a plan, and checks that it leads from the initial state to the goal. Throws InputError.
Plan parsePlan(const Task& task, const Source& source);

/// Turns the text of atoms and actions back into values. Throws InputError.
class GroundReader {
public:
    explicit GroundReader(const Task& task);

    Action action(const Source& source, const Syntax& item) const;
    Atom atom(const Source& source, const Syntax& item) const;

private:
    struct Names;

    const Task& task_;
    std::shared_ptr<const Names> names_;
};

} // namespace genex
