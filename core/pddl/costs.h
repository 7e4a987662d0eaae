#pragma once

#include "core/pddl/reader.h"

// No search minimizes action costs. So one that cannot be read is no error.

namespace genex {

/// What `(increase (total-cost) AMOUNT)` adds. Nothing unless it is a number or a function's value.
std::optional<CostAmount> readCostAmount(const PddlReader& reader, const Syntax& amount, const Scope& scope);

/// Takes in `(= (function object ...) number)`, and passes over any other form.
void readCostValue(const PddlReader& reader, const Syntax& equation, CostValues& values);

bool minimizesCost(const PddlReader& reader);

} // namespace genex
