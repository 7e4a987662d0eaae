#include "core/planning/search.h"

namespace genex {
namespace {

std::vector<Atom> achievedGoals(const Task& task, StateView state) {
    std::vector<Atom> achieved;
    std::ranges::set_intersection(state, task.goal().atoms(), std::back_inserter(achieved));
    return achieved;
}

/// The goals of the state that need not be undone to reach the others, added to those that are kept.
std::vector<Atom> lastingGoals(const Task& task, StateView state, std::vector<Atom> kept,
                               Callback<const Relaxation*()> relaxation) {
    const auto fresh = atomsOnlyIn(achievedGoals(task, state), kept);
    for (bool grew = true; std::exchange(grew, false);) {
        for (const Atom goal : atomsOnlyIn(fresh, kept)) {
            auto extended = kept;
            extended.insert(std::ranges::lower_bound(extended, goal), goal);
            if (const Relaxation* relaxed = relaxation();
                !relaxed || relaxed->atomsOnTheWay(state, extended)) {
                kept = std::move(extended);
                grew = true;
            }
        }
    }
    return kept;
}

} // namespace

SearchResult serializedWidth(const Task& task, StateView start, Callback<const Relaxation*()> relaxation,
                             SearchBudget& budget) {
    Plan plan;
    State state(start.begin(), start.end());
    std::vector<Atom> kept;
    while (!task.isGoal(state)) {
        kept = lastingGoals(task, state, std::move(kept), relaxation);
        const auto before = achievedGoals(task, state);
        const auto isProgress = [&](StateView next) {
            if (task.isGoal(next)) {
                return true;
            }
            const auto achieved = achievedGoals(task, next);
            return achieved.size() > kept.size() && achieved != before &&
                   std::ranges::includes(achieved, kept) &&
                   lastingGoals(task, next, kept, relaxation).size() > kept.size();
        };
        auto steps = iteratedWidth(task, state, 1, isProgress, budget);
        if (!steps) {
            steps = iteratedWidth(task, state, 2, isProgress, budget);
        }
        if (!steps) {
            return {};
        }
        for (auto& action : *steps) {
            state = task.successor(state, action);
            plan.push_back(std::move(action));
        }
    }
    return {SearchResult::Status::Solved, std::move(plan)};
}

} // namespace genex
