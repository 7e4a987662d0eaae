#pragma once

#include "core/analysis/lifted_effect.h"

namespace genex {

/// Schemas that take a token along a map which never changes, such as "up" and "down", under the same side
/// conditions. So a run of them, however long, needs only a path and those conditions. Unlike a Mover, it is
/// read from the schemas alone, and guesses nothing.
struct PathMover {
    struct Leg {
        std::uint32_t schema = 0;
        LiftedAtom left; ///< The token at the place that it leaves.
        Term to;
        std::vector<Formula> links; ///< Static conjuncts that tell which places are joined.
        std::vector<Formula> sides; ///< The others, such as "a driver is in the truck". No leg changes them.
    };

    Slot slot;
    std::vector<Leg> legs;
    /// Whether an action can change a side condition.
    bool hasChangingSides = false;
    /// What each move hands back to the place that it leaves, as `clear`. Then a path may be blocked. The
    /// same schemas are also a mover of that predicate, with this one as its partner.
    std::optional<PredicateId> partner;
    /// The predicates of its other effects, such as "visited".
    std::vector<PredicateId> alsoAdds;
    std::vector<PredicateId> alsoDeletes;

    std::vector<std::uint32_t> schemas() const;
};

/// In the order of their first schemas. Of two partners, the one with more arguments comes first.
std::vector<PathMover> findPathMovers(const Domain& domain);

/// The one argument in which two atoms of a predicate differ, if both have a variable there that they have
/// nowhere else.
std::optional<std::size_t> shiftedArgument(const LiftedAtom& deleted, const LiftedAtom& added);

} // namespace genex
