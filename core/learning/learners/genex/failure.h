#pragma once

#include "core/learning/learners/genex/genex.h"
#include "core/learning/pool/tugs.h"

namespace genex {

/// Why GenEx failed, in terms of its input.
struct GenexFailure {
    Outcome outcome = Outcome::Edge;
    std::optional<Diagnosis::EdgeKind> edgeKind;
    std::vector<std::size_t> good; ///< The transition of the subset that was not hit comes first.
    std::optional<std::size_t> bad;
    bool isMinimal = true;
    std::vector<PoolTug> tugs; ///< Their transitions are places in `good`.
};

/// For an Edge with features that change, looks for a least set of good transitions that still fails,
/// within `effort` vector operations.
GenexFailure analyzeFailure(const HittingSetInput& input, const BitSet& unhit, std::size_t effort,
                            const Control& control);

} // namespace genex
