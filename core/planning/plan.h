#pragma once

#include "core/planning/task.h"
#include "core/support/control/control.h"

namespace genex {

/// The start, and the state after each action.
std::vector<State> statesAlong(const Task& task, StateView start, const Plan& plan);

/// The first step of the plan that is taken in the state.
std::optional<std::size_t> firstVisit(const Task& task, StateView start, std::span<const Action> plan,
                                      StateView state);

/// Cuts loops and detours, and drops actions that the goal does not need. Learning imitates every step
/// of a plan, so a needless one can make a domain unlearnable.
Plan shortenPlan(const Task& task, StateView start, Plan plan, const Control& control);

/// One action a line and then the cost, as Fast Downward and VAL have it.
std::string planText(const Task& task, const Plan& plan);

/// Reads a plan, and checks that it leads from the initial state to the goal. Loops, idle steps and steps
/// past the goal are cut, each with a note. Throws InputError.
Plan parsePlan(const Task& task, const Source& source, Warnings* notes = nullptr);

} // namespace genex
