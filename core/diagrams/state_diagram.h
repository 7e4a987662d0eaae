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
};

/// In a large problem, it draws the objects nearest to those that the change involves.
TransitionDiagrams transitionDiagrams(const Task& task, StateView before, StateView after,
                                      std::size_t mostObjects = 12);

} // namespace genex
