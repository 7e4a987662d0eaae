#pragma once

#include "core/learning/learners/regression/condition.h"

namespace genex {

/// Goals that stack things cannot be met one by one, since a whole pile may be in the way. So they wait until
/// no atom of their predicate is, and till then any atom of it may be taken apart. That needs no recursion.
struct Teardown {
    /// The atoms that are in the way: those on a thing that has to move, and the unwanted ones that hold a
    /// thing or a place which a goal needs.
    Expression misplaced(const std::shared_ptr<const Domain>& domain) const;
    /// All the atoms of the predicate.
    Expression standing(const std::shared_ptr<const Domain>& domain) const;
    /// That some atom is in the way, and that the one of its two arguments holds.
    Condition aim(const std::shared_ptr<const Domain>& domain) const;

    PredicateId predicate = 0;
    std::size_t upper = 0; ///< The argument that is on top of the other.
    std::vector<PredicateId>
        otherGoals; ///< Of one argument, as "on the table". A thing that lacks one has to move.
};

} // namespace genex
