#pragma once

#include "core/planning/task.h"

namespace genex {

/// Hashes states so that renaming objects does not change the hash, as long as the renaming keeps the static
/// facts and the goal. States of one shape, even in two problems of a domain, have the same plans but for the
/// names. Seldom, two states that are alike get different shapes; states that differ never share one, short
/// of a collision of hashes.
///
/// Objects are coloured by the atoms that they are in, round after round. Once an atom has at most one object
/// whose colour is shared, the colours say all there is to say about it, and it is dropped.
class StateShapes {
public:
    explicit StateShapes(const Task& task);

    std::uint64_t of(StateView state);

    /// False if the static facts and the goal tell all objects apart, so that each state has its own shape.
    bool mayMerge() const { return fixed_.distinct < task_.objectCount(); }

private:
    struct Fact {
        Atom atom;
        bool isGoal;
    };

    struct Colouring {
        std::vector<std::uint64_t> colours;
        std::vector<std::uint8_t> isShared;
        std::size_t distinct = 0;
        std::vector<Fact> open;
        std::uint64_t nullary = 0;
    };

    /// Returns whether any colour was split.
    bool refine(Colouring& colouring);
    bool findShared(Colouring& colouring);
    void singleOneOut(Colouring& colouring);

    std::size_t arityOf(Atom atom) const {
        return task_.domain().predicates[task_.codec().predicate(atom)].arity;
    }

    const Task& task_;
    Colouring fixed_;
    Colouring current_;
    std::vector<std::uint64_t> sums_;
    std::vector<ObjectId> slots_;
};

/// A colour for each object that only renamings can keep: its types, or its identity where it has a name.
std::vector<std::uint64_t> objectKinds(const Task& task);

} // namespace genex
