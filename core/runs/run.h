#pragma once

#include "core/learning/events/events.h"

// A run is the list of events that learning reported, with what it learned from. Watching a live run,
// stepping back through it and opening a saved one all come down to a snapshot at some event.

namespace genex {

struct Run {
    Run() = default;
    /// Throws InputError.
    explicit Run(Sources input)
        : sources(std::move(input)), dataset(std::make_shared<const Dataset>(sources)) {}

    /// Null until learning has finished.
    const Result* result() const;
    const Task& task(ProblemId problem) const { return *dataset->problems[problem]; }

    Sources sources;
    std::shared_ptr<const Dataset> dataset;
    LearningOptions options;
    std::vector<EventPointer> events;
};

/// Learns with the run's options, and replaces its events. The observer hears them too.
void record(Run& run, const Control& control = Control::none(), const Observer& observer = {});

/// What was known just after one event. It points into the run's events, and what has not happened is null.
/// At the last event, it is that of the attempt whose result the run took. An attempt that ends with no
/// evidence of a failure is told by its best policy, so there it is that of the iteration which built it.
struct Snapshot {
    Snapshot() = default;
    Snapshot(const Run& run, std::size_t index);

    bool isLayered() const { return settings && settings->strategy == Strategy::Layers; }
    /// The features that this iteration has picked so far.
    std::vector<PickedFeature> picked() const;
    /// The subsets that they do not hit yet.
    BitSet openSubsets() const;
    /// The iteration's policy, or before that its features and layers so far.
    Policy policy() const;
    /// Supports that have not been picked yet are left out.
    Ranking ranking() const;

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
    const PolicyBuilt* built = nullptr;
    const PolicyBuilt* builtBefore = nullptr; ///< By the iteration before.
    std::vector<const PolicyTested*> tests;
    const Result* result = nullptr;
    bool isRewound = false;               ///< Later iterations did not come as far as this one.
    std::optional<Strategy> lastStrategy; ///< That of the attempt's last subset.

private:
    void take(const Event& next);
    void rewindToBestPolicy(std::span<const EventPointer> attemptEvents);
};

enum class StepSize { Event, InnerIteration, OuterIteration };

/// Whether stepping by this size stops at the event: where an iteration or a subset has its verdict.
bool isStop(const Run& run, std::size_t index, StepSize size);

/// The run with a feature under another name in every event. Throws InputError if the name cannot be used.
std::vector<EventPointer> withFeatureRenamed(const std::vector<EventPointer>& events,
                                             const Expression& feature, const std::string& name);

} // namespace genex
