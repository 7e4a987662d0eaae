#pragma once

#include "core/analysis/lifted_effect.h"
#include "core/support/control/control.h"

namespace genex {

/// The objects that may ever stand in each slot of a problem. It is reachability without deletes, one
/// argument at a time: nothing is grounded, and it can only err by allowing too much.
class Reach {
public:
    Reach(const Task& task, const std::vector<LiftedEffect>& effects, const Control& control);

    const BitSet& of(Slot slot) const { return objects_[slot.predicate][slot.argument]; }
    /// Those of the slot that an action can add or delete there.
    const BitSet& changing(Slot slot) const { return changing_[slot.predicate][slot.argument]; }
    BitSet valuesOf(const LiftedEffect& effect, Term term) const;

private:
    /// Returns whether a slot has grown.
    bool fire(const LiftedEffect& effect);

    const World* world_;
    std::vector<std::vector<BitSet>> objects_;
    std::vector<std::vector<BitSet>> changing_;
};

} // namespace genex
