#include "core/learning/learners/regression/tutor.h"

#include "core/learning/learners/regression/guards.h"
#include "core/planning/plan.h"

namespace genex {

SearchResult Tutor::planFor(ProblemId problem) {
    attempt_.enter(Phase::Planning);
    return advisor_.solve(problem, attempt_.task(problem).initialState());
}

Advice Tutor::advise(const Steps& steps, ProblemId problem, const Plan& path) {

    attempt_.enter(Phase::Planning);
    const Task& task = attempt_.task(problem);
    const State stuck = statesAlong(task, task.initialState(), path).back();
    const auto open = openClassOf(steps, task, stuck);
    if (!open) {
        return {.status = ProblemReport::Status::Unsolvable};
    }
    SubplanSearch subplans(steps, *open, task, stuck, attempt_.control());
    Advice advice{.subplan = fromGivenPlan(subplans, problem, stuck)};
    if (!advice.subplan) {
        advice.subplan = search(subplans, problem);
    }
    if (!advice.subplan) {
        const SearchResult whole = advisor_.solve(problem, stuck);
        advice = whole.solved() ? Advice{.subplan = subplans.beginningOf(whole.plan)}
                                : adviceWithoutPlan(problem, path, whole.status);
    }
    if (advice.subplan) {
        advice.examples =
            examplesAlong(task, problem, stuck, advice.subplan->actions,
                          path.empty() ? Example::Origin::Plan : Example::Origin::Stuck, path.size());
    } else if (advice.status == ProblemReport::Status::Planned) {
        advice.obstacle = advice.obstacle.value_or(Obstacle::GoalsConflict);
    }
    return advice;
}

std::optional<Subplan> Tutor::search(SubplanSearch& subplans, ProblemId problem) {
    const Control& control = attempt_.control();
    const Planner& planner = attempt_.guide(problem).planner();
    const std::size_t states = attempt_.searchStatesFor(problem);
    SearchBudget budget(states, control);
    auto subplan =
        subplans.shortest([&](StateView state) { return planner.isPlainDeadEnd(state, control); }, budget);
    attempt_.spend(effortOf::search(attempt_.task(problem), states - budget.left()));
    return subplan;
}

std::optional<Subplan> Tutor::fromGivenPlan(SubplanSearch& subplans, ProblemId problem,
                                            StateView state) const {
    const Task& task = attempt_.task(problem);
    const auto& plan = attempt_.dataset().givenPlans[problem];
    const auto step = plan ? firstVisit(task, task.initialState(), *plan, state) : std::nullopt;
    return step ? subplans.beginningOf({plan->begin() + static_cast<std::ptrdiff_t>(*step), plan->end()})
                : std::nullopt;
}

Advice Tutor::adviceWithoutPlan(ProblemId problem, const Plan& path, SearchResult::Status status) {
    if (const SearchResult fromStart = planFor(problem); !fromStart.solved()) {
        return {.status = statusAfter(fromStart.status)};
    }
    return {.examples = {advisor_.stepIntoDeadEnd(problem, path)},
            .obstacle = status == SearchResult::Status::Unsolvable ? Obstacle::DeadEnd : Obstacle::NoPlan};
}

std::vector<Agenda> Tutor::remediesFor(const Steps& steps, Obstacle obstacle, ProblemId problem,
                                       const Plan& path) {
    const Agenda& agenda = steps.agenda();
    const Task& task = attempt_.task(problem);
    const State stuck = statesAlong(task, task.initialState(), path).back();
    const std::size_t open = openClassOf(steps, task, stuck).value();
    std::vector<Agenda> remedies = withTeardown(agenda, open, attempt_.dataset().problems);
    if (obstacle == Obstacle::Piles || obstacle == Obstacle::Repeats || obstacle == Obstacle::TooLarge) {
        return remedies;
    }
    for (std::size_t goalClass = 0; goalClass <= open; ++goalClass) {
        for (GoalClass& guarded : guardedAgainst(schemas_, agenda[goalClass], task, path)) {
            remedies.emplace_back(agenda)[goalClass] = std::move(guarded);
        }
    }

    // It moves up past as few classes as must be undone for it. After a dead end, that is all of them.
    std::size_t place = open;
    bool isEnough = false;
    const bool hasTeardown =
        std::ranges::any_of(agenda, [](const GoalClass& goals) { return goals.teardown.has_value(); });
    while (place > 0 && !isEnough && !hasTeardown) {
        Agenda moved = agenda;
        const auto past = moved.begin() + static_cast<std::ptrdiff_t>(--place);
        std::rotate(past, moved.begin() + static_cast<std::ptrdiff_t>(open),
                    moved.begin() + static_cast<std::ptrdiff_t>(open) + 1);
        SubplanSearch subplans(Steps(schemas_.domain, moved), place, task, stuck, attempt_.control());
        isEnough = search(subplans, problem).has_value();
        if (isEnough || place == 0) {
            remedies.insert(isEnough ? remedies.begin() : remedies.end(), std::move(moved));
        }
    }
    return remedies;
}

} // namespace genex
