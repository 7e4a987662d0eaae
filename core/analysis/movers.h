#pragma once

#include "core/analysis/invariant.h"

namespace genex {

/// An effect that deletes an atom, and adds it with another object in one argument.
struct Shift {
    std::size_t effect = 0;
    LiftedAtom added;
    Term from;
    Term to;
    /// All else that the effect does is at its two ends, to the token alone, or another shift. A count that
    /// changes along with something else is not plain.
    bool isPlain = false;
};

/// A slot that has one value at a time, and the effects that change it: where a truck is, or its fuel.
struct Mover {
    Slot slot;
    std::vector<Shift> shifts;
    /// Some action needs it as it is, and asks more of the same object. A place is used so, and a count is
    /// not.
    bool isGate = false;
};

/// In the order of their slots. One of a pair of coordinates is a mover too.
std::vector<Mover> findMovers(const Domain& domain, const std::vector<LiftedEffect>& effects,
                              const std::vector<Invariant>& invariants);

} // namespace genex
