#pragma once

#include "core/analysis/invariant.h"

namespace genex {

/// Whether no action can lead from a state where the invariant holds to one where it does not. It is so if
/// each add deletes a true atom of the same key, and no action adds two atoms of one key. The argument is
/// that of Helmert (2009), "Concise finite-domain representations for PDDL planning tasks".
bool isInductive(const Invariant& invariant, const Domain& domain, const std::vector<LiftedEffect>& effects);

} // namespace genex
