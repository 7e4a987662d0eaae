#pragma once

#include "core/pddl/model.h"

// What is legal in an action, and nearly always a slip.

namespace genex {

/// A literal of `action.effects[effect]`.
struct LiteralIndex {
    std::size_t effect = 0;
    std::size_t literal = 0;
};

/// The deletes that an add of the same atom always undoes, each with its warning. Deleting and adding an atom
/// that is required, beside other effects, is a common way to say that it is used, and is left alone.
std::vector<std::pair<LiteralIndex, std::string>>
cancelledDeletes(const Domain& domain, const std::vector<TypedName>& constants, const ActionSchema& action);

/// A warning, if the precondition has an atom and its negation.
std::optional<std::string> contradictionIn(const Domain& domain, const std::vector<TypedName>& constants,
                                           const ActionSchema& action);

} // namespace genex
