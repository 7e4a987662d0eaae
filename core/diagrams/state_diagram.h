#pragma once

#include "core/diagrams/diagram.h"
#include "core/planning/task.h"

namespace genex {

/// Two states as pictures of objects and relations. Both hold everything that either shows, partly hidden, so
/// they get the same layout and an object stays in its place.
struct TransitionDiagrams {
    Diagram before;
    Diagram after;
    std::vector<ObjectId> objects; ///< Those of the first nodes. The other nodes are atoms.
    std::vector<Atom> drawn;       ///< Sorted.
};

/// How much of a state is drawn. Its note tells what is left out.
struct StateBounds {
    std::size_t objects;
    std::size_t arrowsPerObject;
    std::size_t listedAtoms; ///< Those that are not about one or two objects.
};

/// As much as stays readable with so many objects.
constexpr StateBounds stateOfUpTo(std::size_t objects) {
    return {objects, 2, 10};
}

inline constexpr StateBounds wholeState{1000, 1000, 1000};

/// In a large problem, it draws the objects nearest to those that the change involves.
TransitionDiagrams transitionDiagrams(const Task& task, StateView before, StateView after,
                                      StateBounds bounds = stateOfUpTo(12));

} // namespace genex
