#pragma once

#include "core/planning/query.h"

namespace genex {

/// A problem's goal, split into the conjuncts that planners count.
class Goal {
public:
    Goal(const World& world, const Problem& problem);

    /// The atoms that the goal surely demands. Features see them as the goal predicates.
    StateView atoms() const { return atoms_; }

    /// Whether the goal is more than a conjunction of atoms.
    bool hasOtherConditions() const { return !others_.empty(); }

    /// Whether such a condition is about certain objects, as "not at the depot" is, and not about all alike.
    bool namesObjectsBeyondAtoms() const;

    /// As the problem states it.
    const Formula& formula() const { return formula_; }
    const std::vector<TypedName>& variables() const { return variables_; }

    bool isMet(StateView state) const;
    std::size_t unmetCount(StateView state) const;

private:
    struct Condition {
        std::shared_ptr<const Query> query;
        Binding binding;
    };

    void split(const Query::Definition& definition, const Formula& formula,
               const std::vector<Binding>& bindings);
    static bool isMet(const Condition& condition, StateView state, RareCheckpoint& checkpoint);

    Formula formula_;
    std::vector<TypedName> variables_;
    std::vector<Atom> atoms_;
    std::vector<Atom> fluentAtoms_;
    std::vector<Condition> others_;
};

} // namespace genex
