#pragma once

#include "core/pddl/model.h"

namespace genex {

/// As PDDL, with one atom a line.
std::string problemText(const Domain& domain, const Problem& problem);

} // namespace genex
