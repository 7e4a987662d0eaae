#pragma once

#include "core/planning/goal_distances.h"
#include "core/planning/planner.h"

#include <atomic>
#include <map>

namespace genex {

/// Remembers what planning has found out about one problem, for all the attempts of a run. No answer
/// depends on what was asked before, so attempts that run side by side stay reproducible.
class ProblemGuide {
public:
    explicit ProblemGuide(const TaskPointer& task) : task_(task), planner_(task) {}

    const Planner& planner() const { return planner_; }
    SearchResult solve(StateView start, const PlannerOptions& options, const Control& control);
    /// Whether the problem has a plan, as far as brief searches can tell.
    SearchResult solveBriefly(const Control& control);
    const GoalDistances& distances(std::size_t maxShapes, const Control& control);

    /// The time that planning and verifying have spent on it.
    double seconds() const { return seconds_; }
    void charge(double seconds) { seconds_ += seconds; }

private:
    std::atomic<double> seconds_ = 0;
    TaskPointer task_;
    Planner planner_;
    std::mutex resultsMutex_;
    std::map<std::tuple<State, PlannerKind, std::size_t>, SearchResult> results_;
    std::mutex distancesMutex_;
    std::map<std::size_t, GoalDistances> distances_; ///< By their bound.
};

} // namespace genex
