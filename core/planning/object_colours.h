#pragma once

#include "core/planning/task.h"

namespace genex {

/// Colours objects by the atoms that they are in, round after round, so that their names play no part. Once
/// an atom has at most one object whose colour is shared, the colours say all there is to say about it, and
/// it is dropped.
///
/// Colours are hashes. They propose which objects correspond, and prove nothing.
class ObjectColours {
public:
    using Colour = std::uint64_t;

    explicit ObjectColours(const Task& task);

    /// By the types, the static facts and the goal.
    const std::vector<Colour>& fixed() const { return fixed_.colours; }
    /// Objects that still share a colour should be interchangeable. Valid until the next call.
    const std::vector<Colour>& in(StateView state);
    /// The atoms and objects that all rounds so far have looked at.
    std::size_t work() const { return work_; }

private:
    struct Fact {
        Atom atom;
        bool isGoal;
    };

    struct Colouring {
        std::vector<Colour> colours;
        std::vector<std::uint8_t> isShared;
        std::size_t distinct = 0;
        std::vector<Fact> open;
    };

    /// Returns whether any colour was split.
    bool refine(Colouring& colouring);
    bool findShared(Colouring& colouring);
    void singleOneOut(Colouring& colouring);

    const Task& task_;
    Colouring fixed_;
    Colouring current_;
    std::vector<Colour> sums_;
    std::vector<ObjectId> slots_;
    RareCheckpoint checkpoint_;
    std::size_t work_ = 0;
};

} // namespace genex
