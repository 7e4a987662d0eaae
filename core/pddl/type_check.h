#pragma once

#include "core/pddl/model.h"

#include <optional>

// Types in a predicate's declaration are not enforced. But an atom that breaks them is nearly always a slip,
// and one that leaves a problem without a plan.

namespace genex {

/// Why the object does not fit that argument of the predicate, if it does not.
std::optional<std::string> objectMisfit(const Domain& domain, const TypedName& object,
                                        const Predicate& predicate, std::size_t position);

/// The same for a variable, none of whose values can fit.
std::optional<std::string> variableMisfit(const Domain& domain, const TypedName& variable,
                                          const Predicate& predicate, std::size_t position);

/// "'lamp'", or "'lamp' or 'rock'".
std::string typesText(const Domain& domain, const std::vector<TypeId>& types);

} // namespace genex
