#pragma once

// A run is the list of events that learning reported, with what it learned from. Watching a live run,
// stepping back through it and opening a saved one all come down to a snapshot at some event.

#include "core/learning/events/snapshot.h"

namespace genex {

struct Run {
    Run() = default;
    /// Throws InputError.
    explicit Run(Sources input)
        : sources(std::move(input)), dataset(std::make_shared<const Dataset>(sources)) {}

    /// Null until learning has finished.
    const Result* result() const;
    const Task& task(ProblemId problem) const { return *dataset->task(problem); }
    const Source& sourceOf(ProblemId problem) const {
        return dataset->isPractice(problem) ? dataset->practiceProblem(problem).source
                                            : sources.problems[problem];
    }
    Snapshot snapshotAt(std::size_t event) const { return {events, event}; }
    /// Empty while there are no events.
    Snapshot lastSnapshot() const { return events.empty() ? Snapshot() : snapshotAt(events.size() - 1); }

    Sources sources;
    std::shared_ptr<const Dataset> dataset;
    LearningOptions options;
    /// What it was allowed, so that learning again is allowed the same. Whoever makes the control obeys them.
    Limits limits;
    int threads = 0; ///< Zero means all cores.
    std::vector<EventPointer> events;
};

/// Learns with the run's options, and replaces its events. The observer hears them too.
void record(Run& run, const Control& control = Control::none(), const Observer& observer = {});

/// Puts TwinsAdopted before the last event, if the run has ended with twins.
void addTwinsStep(Run& run);

enum class StepSize { Event, InnerIteration, OuterIteration };

/// Whether stepping by this size stops at the event: where an iteration or a subset has its verdict.
bool isStop(const Run& run, std::size_t index, StepSize size);

/// The run with a feature under another name in every event. Throws InputError if the name cannot be used.
std::vector<EventPointer> withFeatureRenamed(const std::vector<EventPointer>& events,
                                             const Expression& feature, const std::string& name);

} // namespace genex
