#pragma once

#include "core/learning/events/snapshot.h"
#include "core/learning/pool/pool_table.h"

namespace genex {

/// A run never holds its pool. This generates it again.
std::shared_ptr<const Pool> regeneratePool(const Dataset& dataset, const LearningOptions& options,
                                           const Snapshot& now, const Control& control);

/// The first features of that pool, with their names. It generates no more of it than that takes.
std::vector<Feature> simplestFeaturesOf(const Dataset& dataset, const LearningOptions& options,
                                        const Snapshot& now, std::size_t count, const Control& control);

/// How each feature of a pool stood in one iteration, and why it was not chosen. This class knows how the
/// good transitions move a feature, and each learner's subclass what it made of that.
class PoolInsight {
public:
    /// From the best down.
    enum class Standing : std::uint8_t {
        Chosen,
        Replaced,
        Monotone,
        Chained,
        BothWays,
        Redundant,
        Unchanging,
        NotJudged
    };

    virtual ~PoolInsight() = default;

    const Pool& pool() const { return *pool_; }
    Standing standing(std::size_t feature) const { return standings_[feature]; }
    /// The number of good transitions across which it changes.
    std::size_t changes(std::size_t feature) const { return changes_[feature]; }

    /// "monotone", "given |at|".
    std::string standingText(std::size_t feature) const;
    /// Why it was, or was not, chosen.
    std::string reason(std::size_t feature) const;

protected:
    explicit PoolInsight(std::shared_ptr<const Pool> pool);

    static bool hasExamples(const Snapshot& now) { return now.iteration && !now.iteration->good.empty(); }
    /// Finds each feature Unchanging, Monotone or BothWays.
    void judgeMoves(const Columns& good);
    void setStanding(std::size_t feature, Standing standing) { standings_[feature] = standing; }
    /// The learner's cost of a feature is its price in the pool and the `surcharge`.
    void markChosen(const Snapshot& now, int surcharge, const Control& control);

private:
    /// For a Chained feature, those that it rests on, from the nearest down.
    virtual std::vector<std::size_t> supportsOf(std::size_t /*feature*/) const { return {}; }
    virtual std::string whyBothWaysWillNotDo() const = 0;
    /// For a feature that could have been chosen.
    virtual std::string whyPassedOver(std::size_t feature) const = 0;

    std::shared_ptr<const Pool> pool_;
    std::vector<Standing> standings_;
    std::vector<std::uint32_t> changes_;
};

} // namespace genex
