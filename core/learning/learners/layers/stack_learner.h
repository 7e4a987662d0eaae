#pragma once

#include "core/learning/learners/layers/move_source.h"
#include "core/learning/learners/layers/stacking.h"

#include <absl/container/flat_hash_set.h>

namespace genex {

/// From examples to a layered policy. Where no layer is admissible, it generates a larger pool or allows
/// detours, and tries again.
class StackLearner {
public:
    /// The `background` transitions fill the pool's sample.
    StackLearner(Attempt& attempt, MoveSource& source, Examples background);

    /// A state that is known already keeps the moves that it has.
    void add(Choice choice);
    /// Returns whether it is new.
    bool addBad(const ExamplePointer& bad);

    /// Reports an iteration. On failure, leaves the evidence with the attempt.
    std::variant<Policy, Outcome> learn();

private:
    Shape shapeBefore(const Example& move) const;
    Examples allMoves() const;
    void regeneratePool(const Examples& first);
    LayerInput evaluate();
    /// The choices that a stack leaves uncovered.
    std::vector<std::size_t> uncovered(const Stack& stack) const;
    bool allowDetours(const std::vector<std::size_t>& choices);
    /// Returns false if nothing is left to try.
    bool widen(const Stack& stack);

    Attempt& attempt_;
    MoveSource& source_;
    Examples background_;
    Random random_;
    int complexity_;
    std::vector<Choice> choices_;
    absl::flat_hash_set<Shape> shapes_; ///< Of the choices' states.
    Examples bad_;
    Layers previous_;
    std::optional<PoolTable> table_;
    std::size_t choicesAtSampling_ = 0;
};

} // namespace genex
