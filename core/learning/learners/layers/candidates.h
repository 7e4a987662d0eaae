#pragma once

#include "core/learning/learners/layers/layer.h"

namespace genex {

/// Added to a score, as a share of it. More tries other stacks, most of them worse.
inline constexpr double mostNoise = 0.6;

struct LayerCandidate {
    Layer layer;
    std::size_t covered = 0;
    int cost = 0;

    double score() const { return layerScore(covered, cost); }
};

/// The best admissible layers, without guards yet, best first. A layer is admissible if every example keeps
/// a move that takes its feature the layer's way or leaves it unchanged. `contexts` are the features of the
/// earlier layers, on whose Boolean values the way may depend. Those that no noise could bring to the top may
/// be left out. Adds its vector operations to `work`.
std::vector<LayerCandidate> findCandidates(const LayerInput& input, const std::vector<std::size_t>& contexts,
                                           std::size_t& work, const Control& control);

} // namespace genex
