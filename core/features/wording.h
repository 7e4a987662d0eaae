#pragma once

#include "core/features/expression.h"

namespace genex {

/// A name made from the predicates, such as "at-rooma" or "holding-none". It is valid in a policy file.
std::string shortName(const Expression& feature);

/// Without what a policy file cannot hold in a name.
std::string validName(std::string name);

/// Description-logic notation, such as "|∃at.{rooma}|".
std::string logicNotation(const Expression& expression);

/// "the number of objects that are linked by ‘at’ to rooma".
std::string englishReading(const Expression& feature);

} // namespace genex
