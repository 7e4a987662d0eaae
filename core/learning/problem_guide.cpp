#include "core/learning/problem_guide.h"

#include "core/support/hash.h"

namespace genex {

SearchResult ProblemGuide::solve(StateView start, const PlannerOptions& options, const Control& control) {
    const std::tuple key{hashRange(start), options.kind, options.maxStates};
    std::unique_lock lock(resultsMutex_);
    if (const auto known = results_.find(key); known != results_.end()) {
        return known->second;
    }
    lock.unlock();
    SearchResult result = planner_.solve(start, options, control);
    lock.lock();
    results_.emplace(key, result);
    return result;
}

const GoalDistances& ProblemGuide::distances(const Control& control) {
    constexpr std::size_t mostShapes = 60'000;
    const std::scoped_lock lock(distancesMutex_);
    if (!distances_) {
        distances_.emplace(*task_, mostShapes, control);
    }
    return *distances_;
}

} // namespace genex
