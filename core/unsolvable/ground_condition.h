#pragma once

#include "core/planning/task.h"

namespace genex {

/// A condition on a task's objects, such as one goal. Mostly it is an atom.
struct GroundCondition {
    Formula formula;
    std::vector<TypedName> variables; ///< Those that its quantifiers bind are among them.

    /// A part of a definition, with the values of its free variables.
    static GroundCondition of(const Formula& formula, const std::vector<TypedName>& variables,
                              const Binding& binding);

    /// Nothing if it is more than an atom.
    std::optional<Atom> atom(const Task& task) const;
    /// As PDDL.
    std::string text(const Task& task) const;
};

/// The conjuncts of the goal. A universal one gives its instances, unless they are very many.
std::vector<GroundCondition> goalsOf(const Task& task);

} // namespace genex
