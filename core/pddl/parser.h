#pragma once

#include "core/pddl/model.h"
#include "core/support/text/source.h"

namespace genex {

enum class PddlKind { Domain, Problem, Other };

/// Looks at the first words only.
PddlKind pddlKindOf(const Source& source);

/// Both throw InputError.
Domain parseDomain(const Source& source);
Problem parseProblem(const Source& source, const Domain& domain);

} // namespace genex
