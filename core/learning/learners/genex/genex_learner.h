#pragma once

#include "core/learning/attempt/attempt.h"
#include "core/learning/learners/genex/genex.h"
#include "core/support/algorithms/random.h"

namespace genex {

/// Lines 4 to 6 of the wrapper: from good and bad transitions to a simplified policy. It owns the pool, and
/// reports each pick.
class GenexLearner {
public:
    /// `plans` holds each problem's plan, and must outlive the learner. The pool is sampled along them,
    /// and along all of the `first` one.
    GenexLearner(Attempt& attempt, const std::vector<Examples>& plans, ProblemId first);

    /// On failure, leaves the evidence with the attempt.
    std::variant<Policy, Outcome> learn(const Examples& good, const Examples& bad,
                                        const Examples& likelyNext);

private:
    PoolTable samplePool(const Examples& required);
    HittingSetInput inputFor(const Examples& good, const Examples& bad, const Examples& likelyNext);
    GenexResult solve(const HittingSetInput& input, const BitSet& usable);
    /// Reports the picks, and returns the chosen features.
    std::vector<Feature> reportPicks(const GenexResult& result);
    Policy buildPolicy(const HittingSetInput& input, const GenexResult& result,
                       std::vector<Feature> features);
    Outcome diagnose(const HittingSetInput& input, const GenexResult& result, const Examples& good,
                     const Examples& bad);

    Attempt& attempt_;
    const std::vector<Examples>& plans_;
    Random random_;
    Examples sampled_; ///< The transitions that the pool was generated for.
    std::optional<PoolTable> table_;
    std::optional<HittingSet> problem_;
};

} // namespace genex
