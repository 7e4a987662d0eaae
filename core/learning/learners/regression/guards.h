#pragma once

#include "core/learning/learners/regression/goal_class.h"

namespace genex {

/// The class with each guard that could have prevented a failure: one that the path broke, by meeting a goal
/// that had to wait, and under which all the problem's goals can be met in some order.
/// Then the class with each lifeline that the path lost.
std::vector<GoalClass> guardedAgainst(const Schemas& schemas, const GoalClass& goals, const Task& task,
                                      const Plan& path);

/// If the goals of the class stack things: the agenda with a teardown before it, and its piles built from the
/// bottom up. Either argument may be the upper one.
std::vector<Agenda> withTeardown(const Agenda& agenda, std::size_t goalClass,
                                 const std::vector<TaskPointer>& problems);

} // namespace genex
