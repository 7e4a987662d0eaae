#pragma once

#include "core/learning/attempt/attempt.h"

namespace genex {

/// Turns the planner's answers into examples. Its advice never leads in circles: where a new plan meets
/// an earlier one, it follows that.
class Advisor {
public:
    explicit Advisor(Attempt& attempt);

    /// Plans every problem from its initial state, on all cores.
    std::vector<ProblemReport> planAll();
    /// Asks the planner, unless an earlier plan passes through the state.
    SearchResult solve(ProblemId problem, StateView state);

    /// The first step of a path that enters a dead end. The path starts in a solvable state, and ends in one
    /// for which solve() found no plan.
    ExamplePointer stepIntoDeadEnd(ProblemId problem, const Plan& path);

    /// For a path to where a policy is stuck: the way on as a good transition, or else a bad one.
    ExamplePointer counterexample(ProblemId problem, const Plan& path);

private:
    std::size_t roundFrom(ProblemId first) const;
    std::vector<PlannerOptions> searchesFor(ProblemId problem) const;
    SearchResult askPlanner(ProblemId problem, StateView state) const;
    void remember(ProblemId problem, StateView start, const Plan& plan);

    Attempt& attempt_;
    std::vector<absl::flat_hash_map<State, Action>> advice_; ///< For each problem.
};

ProblemReport::Status statusAfter(SearchResult::Status status);

} // namespace genex
