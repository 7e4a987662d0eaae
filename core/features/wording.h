#pragma once

#include "core/features/expression.h"

namespace genex {

/// Without what a policy file cannot hold in a name.
std::string validName(std::string name);

/// Description-logic notation, such as "|∃at.{rooma}|".
std::string logicNotation(const Expression& expression);

} // namespace genex
