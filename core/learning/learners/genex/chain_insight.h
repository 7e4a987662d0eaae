#pragma once

#include "core/learning/learners/genex/hitting_set.h"
#include "core/learning/pool/pool_insight.h"

namespace genex {

/// The pool as GenEx saw it: which features were candidates, and the cheapest chain of each.
class ChainInsight : public PoolInsight {
public:
    ChainInsight(const Dataset& dataset, const Snapshot& now, const std::shared_ptr<const Pool>& pool,
                 const Control& control);

private:
    std::vector<std::size_t> supportsOf(std::size_t feature) const override;
    std::string whyBothWaysWillNotDo() const override { return "No chain of features makes it monotone."; }
    std::string whyPassedOver(std::size_t feature) const override;

    void judgeChains(const HittingSetInput& input, const Control& control);
    /// From the feature down to the monotone one that it rests on.
    std::vector<Candidate> chainOf(std::size_t feature) const;

    std::optional<HittingSet> problem_;
    std::vector<Candidate> candidates_; ///< For each feature of the pool that is one.
    std::vector<std::optional<Candidate>> supports_;
    std::optional<double> firstScore_;
};

} // namespace genex
