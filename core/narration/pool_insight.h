#pragma once

#include "core/learning/learners/genex/hitting_set.h"
#include "core/runs/run.h"

namespace genex {

/// A run never holds its pool. This generates it again.
std::shared_ptr<const Pool> regeneratePool(const Run& run, const Snapshot& now, const Control& control);

/// How each feature of a pool stood in one iteration, and why it was not chosen.
class PoolInsight {
public:
    enum class Standing : std::uint8_t {
        Chosen,
        Monotone,
        Chained,
        BothWays,
        Redundant,
        Unchanging,
        NotJudged
    };

    /// The chosen features are those of the snapshot.
    PoolInsight(const Run& run, const Snapshot& now, std::shared_ptr<const Pool> pool,
                const Control& control);

    const Pool& pool() const { return *pool_; }
    Standing standing(std::size_t feature) const { return standings_[feature]; }
    /// The number of good transitions across which it changes.
    std::size_t changes(std::size_t feature) const { return changes_[feature]; }

    /// "monotone", "monotone given |at|".
    std::string standingText(std::size_t feature) const;
    /// Why it was, or was not, chosen.
    std::string reason(std::size_t feature) const;

    /// The features whose DLPlan text or logic notation holds every word of the query.
    std::vector<std::uint32_t> search(const std::string& query, const Control& control) const;

private:
    void judgeMoves(const Columns& good);
    void judgeChains(const Run& run, const Snapshot& now, PoolTable& table, const Control& control);
    /// From the feature down to the monotone one that it rests on.
    std::vector<Candidate> chainOf(std::size_t feature) const;

    std::shared_ptr<const Pool> pool_;
    std::vector<Standing> standings_;
    std::vector<std::uint32_t> changes_;
    std::optional<HittingSet> problem_; ///< For GenEx only.
    std::vector<Candidate> candidates_;
    std::vector<std::optional<Candidate>> supports_;
    std::optional<double> firstScore_;
};

} // namespace genex
