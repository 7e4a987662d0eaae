#pragma once

#include "core/planning/task.h"

namespace genex {

/// An object's kind is its type, or without one the static unary predicates that it has.
struct Kinds {
    struct Kind {
        std::string name; ///< Of the type, or of the rarest predicate. Empty if there is neither.
        BitSet objects;
        std::vector<PredicateId> predicates;
    };

    explicit Kinds(const Task& task);

    const Kind& of(ObjectId object) const { return all[indexOf[object]]; }
    /// The objects, and all others of their kinds. Those of no kind bring no others.
    BitSet withTheirLikes(BitSet objects) const;

    std::vector<Kind> all; ///< In the order of their first objects.
    std::vector<std::size_t> indexOf;
};

} // namespace genex
