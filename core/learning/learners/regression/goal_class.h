#pragma once

#include "core/learning/learners/regression/schemas.h"
#include "core/learning/learners/regression/teardown.h"

namespace genex {

/// The goal atoms of one predicate whose first argument is of one kind.
struct GoalClass {
    /// The predicate only ever advances along a static chain, as a stock does. Each link then counts as
    /// progress.
    struct Chain {
        std::size_t argument = 0;
        std::vector<std::uint32_t> schemas;
    };
    /// Says that another unmet goal must come first.
    struct Guard {
        std::vector<TypedName> variables; ///< The goal's arguments, then its own.
        Formula mustWait;
    };

    bool contains(const Task& task, Atom goal) const;
    /// That the atom with these terms is a goal of the class.
    Formula membershipOf(const std::vector<Term>& terms) const;
    /// The arguments as its only variables, and the aim of meeting one goal that need not wait.
    Condition aimAt(const std::shared_ptr<const Domain>& domain) const;
    /// What is left to do: the goals that are unmet or were met out of turn, or the links of their chains.
    Expression remainder(const std::shared_ptr<const Domain>& domain) const;
    /// The unmet goals that need not wait, or the atoms that a teardown may take apart.
    std::vector<Atom> readyGoals(const Task& task, StateView state) const;

    /// That the lifeline can be taken, or no goal of the class is left. Without a lifeline it is true.
    Formula safetyIn(Condition& condition) const;
    Expression safety(const std::shared_ptr<const Domain>& domain) const;

    std::string name;
    PredicateId predicate = 0;
    std::vector<TypedName> arguments;
    std::vector<PredicateId> labels; ///< Static predicates of the first argument, where it has no type.
    std::optional<Chain> chain;
    std::optional<Guard> guard;
    /// A schema that must still be applicable after each goal but the last, as "drive" is while somebody has
    /// a car.
    std::optional<std::uint32_t> lifeline;
    /// Then it has no goals of its own, and only clears the way for the next class.
    std::optional<Teardown> teardown;
};

/// The classes in the order in which they are achieved.
using Agenda = std::vector<GoalClass>;

/// In the order in which the problems first have them.
Agenda goalClassesOf(const Schemas& schemas, const std::vector<TaskPointer>& problems);

} // namespace genex
