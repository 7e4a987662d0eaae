#pragma once

#include "core/learning/events/events.h"

namespace genex {

/// What was known just after one event. It points into the run's events, and what has not happened is null.
/// At the last event, it is that of the attempt whose result the run took. An attempt that ends with no
/// evidence of a failure is told by its best policy, so there it is that of the iteration which built it.
struct Snapshot {
    Snapshot() = default;
    Snapshot(std::span<const EventPointer> events, std::size_t index);

    /// The features that this iteration has picked so far.
    std::vector<PickedFeature> picked() const;
    /// For each of them, the subsets that it was the first to hit. Over a pick they add up to its gain.
    std::vector<BitSet> firstHits() const;

    /// The subsets that they do not hit yet.
    BitSet openSubsets() const;
    /// The iteration's policy, or before that its features and layers so far.
    Policy policy() const;
    /// Supports that have not been picked yet are left out.
    Ranking ranking() const;

    /// The feature that was picked, if this twin has taken its place. Otherwise null.
    const Feature* originalOf(const Feature& twin) const;

    const Event* event = nullptr;
    /// These count from 1. Inner iterations are counted through the whole attempt, as in the paper.
    std::size_t attempt = 0;
    std::size_t outer = 0;
    std::size_t inner = 0;

    const AttemptSettings* settings = nullptr;
    std::vector<ProblemReport::Status> statuses; ///< Of the training problems.
    const ProblemsPlanned* planned = nullptr;
    const PoolGenerated* pool = nullptr;
    const SubsetChosen* subset = nullptr;
    const IterationStarted* iteration = nullptr;
    std::vector<const ChainPicked*> picks;
    std::vector<const ConditionRegressed*> stages;
    const PolicyBuilt* built = nullptr;
    const PolicyBuilt* builtBefore = nullptr; ///< By the iteration before.
    const PolicyBuilt* beforeTwins =
        nullptr; ///< At the end, if `built` and `picks` have its features' twins.
    std::vector<const PolicyTested*> tests;
    const Result* result = nullptr;
    bool isRewound = false;               ///< Later iterations did not come as far as this one.
    std::optional<Strategy> lastStrategy; ///< That of the attempt's last subset.

private:
    void take(const Event& next);
    void takeTwins(const Finished& finished);
    void rewindTo(const Policy& best, std::span<const EventPointer> attemptEvents);

    std::shared_ptr<const PolicyBuilt> twins_;
    std::shared_ptr<const std::vector<ChainPicked>> twinPicks_;
    std::shared_ptr<const PolicyTested> closerLook_;
};

} // namespace genex
