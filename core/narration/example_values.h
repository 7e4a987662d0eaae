#pragma once

#include "core/learning/data/example.h"
#include "core/policy/policy.h"
#include "core/support/control/control.h"

namespace genex {

/// Some features' values on both sides of a transition.
struct ExampleValues {
    std::vector<Value> before;
    std::vector<Value> after;
};

std::vector<ExampleValues> valuesAcross(const Dataset& dataset, const std::vector<Expression>& features,
                                        const Examples& examples, const Control& control = Control::none());

/// Their values at the start, and after each action.
std::vector<std::vector<Value>> valuesAlong(const Dataset& dataset, const std::vector<Expression>& features,
                                            const Task& task, State start, const Plan& plan,
                                            const Control& control);

/// "3 → 2 ↓", or "3" if it stays.
std::string movementText(const Expression& feature, Value before, Value after);

} // namespace genex
