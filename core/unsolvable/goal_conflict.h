#pragma once

// Goals that can each be reached, but not together.

#include "core/unsolvable/reachable.h"

namespace genex {

/// The fewest of the goals that none of the states satisfies together. Empty if one satisfies them all.
std::vector<GroundCondition> smallestConflict(const Reachable& everyState,
                                              const std::vector<GroundCondition>& goals,
                                              const Control& control);

/// The pairs of atoms that may be true together, by the h² of Haslum and Geffner (2000). It needs no search.
class AtomPairs {
public:
    /// Nothing if the task is too large, or has conditional effects or axioms.
    static std::optional<AtomPairs> of(const Task& task, const Control& control);

    /// No reachable state has others.
    State atoms() const;
    /// Two of the goals that are never true together, or none.
    std::vector<GroundCondition> conflictAmong(const std::vector<GroundCondition>& goals) const;

private:
    const Task* task_ = nullptr;
    State atoms_;
    std::vector<BitSet> companions_; ///< Of each atom. One that can be true is its own companion.
};

} // namespace genex
