#pragma once

#include "core/practice/customs.h"

namespace genex {

/// Steps that can be taken back by one action never cost a problem its plan. Others may.
enum class Footing { Reversible, Any };

/// A random walk, which ends in a state that could be a start: one with no predicate that the user's starts
/// lack, such as a package in a truck.
State walkFrom(const Task& task, State state, const Customs& customs, Footing footing, Random& random,
               const Control& control);

} // namespace genex
