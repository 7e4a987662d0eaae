#pragma once

// The paper's code calls a type's objects `t_u`, where DLPlan's own vocabulary has the bare `t`. Both are
// read.

#include "core/policy/policy.h"

namespace genex {

/// A type that shares its name with a predicate keeps its ending.
Policy withBareTypes(Policy policy, const Vocabulary& vocabulary);

/// The types that are written with their ending.
std::vector<std::string> suffixedTypesIn(const Policy& policy);

/// The names that DLPlan's grammar does not allow, or that were changed to keep them apart from the domain's.
std::vector<std::string> namesForeignToDlplan(const Policy& policy);

} // namespace genex
