#pragma once

#include "core/learning/learners/layers/layer.h"
#include "core/support/algorithms/random.h"

namespace genex {

struct Stack {
    Layers layers;
    /// What the layers leave. It has examples only if no further layer was admissible.
    LayerInput rest;
    std::size_t work = 0;

    bool isComplete() const { return rest.examples.empty(); }
};

/// Chooses layers greedily until they cover every example, and prunes those that are not needed. It does so
/// `repeats` times, with noise on the scores, and keeps the cheapest stack, or else the one that came
/// furthest. The `previous` stack, mended, competes too: a policy that changes little reaches few new states.
Stack stackLayers(const LayerInput& input, const Layers& previous, int repeats, Random& random,
                  const Control& control);

} // namespace genex
