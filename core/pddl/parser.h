#pragma once

#include "core/pddl/model.h"
#include "core/support/text/source.h"

namespace genex {

enum class PddlKind { Domain, Problem, Other };

/// Neither demands that the source be well-formed. One with a domain and a problem counts as a domain.
PddlKind pddlKindOf(const Source& source);
bool defines(const Source& source, PddlKind kind);

/// Each takes its own definition from a source that has both. They throw InputError.
Domain parseDomain(const Source& source);
Problem parseProblem(const Source& source, const Domain& domain);

} // namespace genex
