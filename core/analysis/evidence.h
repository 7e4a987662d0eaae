#pragma once

#include "core/analysis/kinds.h"
#include "core/analysis/movers.h"
#include "core/analysis/reach.h"

namespace genex {

/// What the rules that assign roles go by. All is of one problem.
struct Evidence {
    const Task& task;
    const std::vector<LiftedEffect>& effects;
    const std::vector<Invariant>& invariants;
    const std::vector<Mover>& movers;
    const Reach& reach;
    const Kinds& kinds;
    const std::vector<State>& sample;
    const Control& control;

    const Predicate& predicate(PredicateId id) const { return task.domain().predicates[id]; }
    std::vector<PredicateId> predicatesOf(Predicate::Kind kind, std::size_t arity) const;
    /// Null if the slot is none.
    const Mover* moverAt(Slot slot) const;
    /// The largest invariant with that part, or null.
    const Invariant* invariantWith(const Invariant::Part& part) const;
    /// How many atoms of the slot's actions are about its object. The thing that moves is busier than its
    /// place.
    double busynessOf(Slot slot) const;
};

} // namespace genex
