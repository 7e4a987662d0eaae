#pragma once

#include "core/learning/events/result.h"
#include "core/learning/learners/genex/genex.h"

namespace genex {

/// Why GenEx failed, in terms of its input.
struct GenexFailure {
    struct Tug {
        std::size_t poolIndex;
        std::size_t raisedBy;
        std::size_t loweredBy;
    };

    Outcome outcome = Outcome::Edge;
    std::optional<Diagnosis::EdgeKind> edgeKind;
    std::vector<std::size_t> good; ///< The transition of the subset that was not hit comes first.
    std::optional<std::size_t> bad;
    bool isMinimal = true;
    std::vector<Tug> tugs; ///< Their transitions are places in `good`.
};

/// For an Edge with features that change, looks for a least set of good transitions that still fails,
/// within `effort` vector operations.
GenexFailure analyzeFailure(const HittingSetInput& input, const BitSet& unhit, std::size_t effort,
                            const Control& control);

/// The simplest features that change across the first transition, and that the transitions move both ways.
std::vector<GenexFailure::Tug> findTugs(const Columns& transitions);
std::vector<Diagnosis::Tug> namedTugs(const Pool& pool, const std::vector<GenexFailure::Tug>& tugs);

} // namespace genex
