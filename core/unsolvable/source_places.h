#pragma once

// From what was parsed back to its text.

#include "core/pddl/model.h"

namespace genex {

/// Of a conjunct of the action's conditions, if it is an atom or denies one. Otherwise that of the action.
std::optional<Place> placeInAction(const Source& domainText, const Domain& domain, std::uint32_t schema,
                                   const Formula* conjunct);

/// The problem's text with the facts on a line of their own in its :init. Nothing else changes.
std::string withInitialFacts(const Source& problem, const std::vector<std::string>& facts);

} // namespace genex
