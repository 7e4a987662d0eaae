#include "core/learning/attempt/advisor.h"

#include "core/learning/attempt/learner.h"
#include "core/planning/plan.h"

#include <absl/cleanup/cleanup.h>

namespace genex {

ProblemReport::Status statusAfter(SearchResult::Status status) {
    switch (status) {
    case SearchResult::Status::Solved: return ProblemReport::Status::Planned;
    case SearchResult::Status::Unsolvable: return ProblemReport::Status::Unsolvable;
    case SearchResult::Status::GaveUp: break;
    }
    return ProblemReport::Status::GaveUp;
}

Advisor::Advisor(Attempt& attempt) : attempt_(attempt), advice_(attempt.dataset().taskCount()) {
    for (ProblemId problem = 0; problem < advice_.size(); ++problem) {
        if (const auto& plan = attempt.dataset().givenPlans[problem]) {
            remember(problem, attempt.task(problem).initialState(), *plan);
        }
    }
}

/// A published method has its one planner. Elsewhere brief searches go first, since most of the time of a
/// long one is spent where another kind ends at once.
std::vector<PlannerOptions> Advisor::searchesFor(ProblemId problem) const {
    const PlannerOptions full{attempt_.settings().planner, attempt_.searchStatesFor(problem)};
    if (attempt_.options().planner || keepsToThePaper(attempt_.options().strategy)) {
        return {full};
    }
    const std::size_t brief = std::min(briefSearchesOf(attempt_.task(problem))[0].maxStates, full.maxStates);
    std::vector<PlannerOptions> searches{{full.kind, brief}, {PlannerKind::Greedy, brief}};
    if (full.maxStates > brief) {
        searches.insert(searches.end(), {{PlannerKind::Greedy, full.maxStates}, full});
    }
    return searches;
}

SearchResult Advisor::askPlanner(ProblemId problem, StateView state) const {
    return firstAnswerOf(searchesFor(problem), [&](const PlannerOptions& options) {
        return attempt_.guide(problem).solve(state, options, attempt_.control());
    });
}

void Advisor::remember(ProblemId problem, StateView start, const Plan& plan) {
    const auto states = statesAlong(attempt_.task(problem), start, plan);
    for (std::size_t step = 0; step < plan.size(); ++step) {
        advice_[problem].try_emplace(states[step], plan[step]);
    }
}

/// The allowance is looked at between rounds. Longer ones keep the cores busier, and overrun it further.
std::size_t Advisor::roundFrom(ProblemId first) const {
    constexpr std::size_t mostProblems = 32;
    constexpr Effort mostAtWorst = 4;
    const bool isLimited = attempt_.allowance().effort < std::numeric_limits<Effort>::infinity();
    std::size_t count = 0;
    for (Effort atWorst = 0; first + count < attempt_.dataset().problems.size() && count < mostProblems &&
                             (count < 2 || atWorst < mostAtWorst);
         ++count) {
        atWorst +=
            isLimited ? effortOf::search(attempt_.task(first + count), attempt_.options().plannerStates) : 0;
    }
    return count;
}

std::vector<ProblemReport> Advisor::planAll() {

    attempt_.enter(Phase::Planning);
    std::vector<ProblemReport> reports(attempt_.dataset().problems.size());
    std::vector<Effort> efforts(reports.size());
    for (ProblemId first = 0, count = 0; first < reports.size(); first += count) {
        attempt_.spend(0);
        count = roundFrom(first);
        // What a round has found counts even if a limit cuts it short.
        const absl::Cleanup setAside = [&] {
            for (ProblemId problem = first; problem < first + count; ++problem) {
                if (reports[problem].isSetAside()) {
                    attempt_.setAside(problem, reports[problem].status);
                }
            }
        };
        parallelFor(count, [&](std::size_t offset) {
            const ProblemId problem = first + offset;
            const Task& task = attempt_.task(problem);
            if (task.isGoal(task.initialState())) {
                reports[problem].status = ProblemReport::Status::AlreadySolved;
            } else if (const auto& given = attempt_.dataset().givenPlans[problem]) {
                reports[problem] = {ProblemReport::Status::Planned, *given};
            } else {
                auto result = askPlanner(problem, task.initialState());
                remember(problem, task.initialState(), result.plan);
                efforts[problem] = effortOf::search(task, result.generated);
                reports[problem] = {statusAfter(result.status), std::move(result.plan)};
            }
        });
        for (const Effort effort : std::span(efforts).subspan(first, count)) {
            attempt_.spend(effort);
        }
        attempt_.progress(first + count, reports.size());
    }
    return reports;
}

SearchResult Advisor::solve(ProblemId problem, StateView state) {
    const Task& task = attempt_.task(problem);
    if (!task.isGoal(state) && !advice_[problem].contains(State(state.begin(), state.end()))) {
        auto result = askPlanner(problem, state);
        attempt_.spend(effortOf::search(task, result.generated));
        if (!result.solved()) {
            return result;
        }
        remember(problem, state, result.plan);
    }
    SearchResult advised{SearchResult::Status::Solved};
    for (State current(state.begin(), state.end()); !task.isGoal(current);
         current = task.successor(current, advised.plan.back())) {
        advised.plan.push_back(advice_[problem].at(current));
    }
    return advised;
}

ExamplePointer Advisor::stepIntoDeadEnd(ProblemId problem, const Plan& path) {
    const Task& task = attempt_.task(problem);
    const auto states = statesAlong(task, task.initialState(), path);
    std::size_t alive = 0;
    std::size_t dead = path.size();
    while (alive + 1 < dead) {
        const std::size_t middle = (alive + dead) / 2;
        (solve(problem, states[middle]).solved() ? alive : dead) = middle;
    }
    const bool isProved = askPlanner(problem, states[dead]).status == SearchResult::Status::Unsolvable;
    return examplesAlong(task, problem, states[alive], {path[alive]},
                         isProved ? Example::Origin::DeadEnd : Example::Origin::SupposedDeadEnd, alive)[0];
}

ExamplePointer Advisor::counterexample(ProblemId problem, const Plan& path) {
    attempt_.enter(Phase::Planning);
    const Task& task = attempt_.task(problem);
    const State stuck = statesAlong(task, task.initialState(), path).back();
    if (const auto result = solve(problem, stuck); result.solved()) {
        return examplesAlong(task, problem, stuck, {result.plan[0]}, Example::Origin::Stuck, path.size())[0];
    }
    return stepIntoDeadEnd(problem, path);
}

} // namespace genex
