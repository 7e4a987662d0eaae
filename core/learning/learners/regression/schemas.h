#pragma once

#include "core/analysis/path_movers.h"
#include "core/pddl/formula.h"

namespace genex {

/// What regression needs to know of a domain's actions and axioms.
struct Schemas {
    explicit Schemas(std::shared_ptr<const Domain> sharedDomain);

    /// Whether the predicate is among them, or is derived from one of them.
    bool dependsOn(PredicateId predicate, const BitSet& predicates) const {
        return sources[predicate].intersects(predicates);
    }
    bool dependsOn(const Formula& formula, const BitSet& predicates) const;
    /// A predicate that the formula needs, which is derived from itself and changes with the state. It has no
    /// finite unfolding, so it cannot be regressed.
    std::optional<PredicateId> recursionIn(const Formula& formula) const;

    std::shared_ptr<const Domain> domain;
    std::vector<PathMover> movers;
    std::vector<BitSet> written; ///< By schema, the predicates of its effects.
    std::vector<BitSet> sources; ///< By predicate: itself, and all that it is derived from.
    BitSet recursive;
};

} // namespace genex
