#pragma once

#include "core/analysis/movers.h"
#include "core/support/control/control.h"

namespace genex {

/// A step that the unchanging facts allow a mover.
struct Link {
    /// How it is taken, as in "move" with the direction "left".
    struct Manner {
        std::uint32_t schema = 0;
        std::optional<ObjectId> detail;

        auto operator<=>(const Manner&) const = default;
    };

    ObjectId from = 0;
    ObjectId to = 0;
    Manner manner;
    PredicateId predicate = 0; ///< The most specific of those that it needs.
    bool isIndirect = false;   ///< The two only share something, as a city.
    bool isBarred = false;     ///< The two are neighbours, but a fact such as a wall forbids the step.

    auto operator<=>(const Link&) const = default;
};

/// The preconditions that join the start and the end of each shift, solved in one problem. Sorted.
std::vector<Link> linksOf(const Task& task, const std::vector<LiftedEffect>& effects,
                          const std::vector<Shift>& shifts, const Control& control);

/// A static binary predicate's facts as links.
std::vector<Link> linksOf(const Task& task, PredicateId predicate);

struct LinkChain {
    std::vector<ObjectId> objects; ///< From the end that was declared first.
    bool isTotalOrder = false;     ///< Each is linked to all others, by a relation that goes one way.
};

/// The objects in a row, if the links are a path through them all, or a total order.
std::optional<LinkChain> chainOf(const Task& task, const std::vector<Link>& links, const BitSet& objects);

/// The same for what is linked with the slots' initial values. One predicate may order columns and rows, each
/// apart.
std::optional<LinkChain> chainAround(const Task& task, std::vector<Link> links,
                                     const std::vector<Slot>& slots);

BitSet endsOf(const std::vector<Link>& links, std::size_t objectCount);

} // namespace genex
