#pragma once

// GenEx, Algorithm 1 of Bonet and Geffner (KR 2025): a greedy hitting set that grows by chains of features,
// each monotone given the one before. The good transitions, projected on the chosen features, are then
// a stratified policy that rejects the bad ones.

#include "core/learning/learners/genex/chain_search.h"
#include "core/policy/stratification.h"

namespace genex {

struct Pick {
    std::vector<Chain> chains; ///< The picked one, then its runners-up.
    BitSet newlyHit;
};

struct GenexResult {
    std::vector<Candidate> chosen;
    Ranking ranking;
    std::vector<Pick> picks;
    BitSet unhit; ///< The subsets that no feature with a chain hits. Empty on success.
    std::size_t work = 0;

    bool succeeded() const { return unhit.none(); }
};

GenexResult runGenex(const HittingSet& problem, std::uint64_t seed, const Control& control);

} // namespace genex
