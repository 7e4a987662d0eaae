#include "core/learning/attempt/problem_guide.h"

#include <absl/cleanup/cleanup.h>

namespace genex {

SearchResult ProblemGuide::solve(StateView start, const PlannerOptions& options, const Control& control) {
    const std::tuple key{State(start.begin(), start.end()), options.kind, options.maxStates};
    std::unique_lock lock(resultsMutex_);
    if (const auto known = results_.find(key); known != results_.end()) {
        return known->second;
    }
    lock.unlock();
    const absl::Cleanup book = [&, begun = control.seconds()] { charge(control.seconds() - begun); };
    SearchResult result = planner_.solve(start, options, control);
    lock.lock();
    results_.emplace(key, result);
    return result;
}

SearchResult ProblemGuide::solveBriefly(const Control& control) {
    return firstAnswerOf(briefSearchesOf(*task_), [&](const PlannerOptions& options) {
        return solve(task_->initialState(), options, control);
    });
}

const GoalDistances& ProblemGuide::distances(std::size_t maxShapes, const Control& control) {
    const std::scoped_lock lock(distancesMutex_);
    const absl::Cleanup book = [&, begun = control.seconds()] { charge(control.seconds() - begun); };
    return distances_.try_emplace(maxShapes, *task_, maxShapes, control).first->second;
}

} // namespace genex
