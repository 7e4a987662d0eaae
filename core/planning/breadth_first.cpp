#include "core/planning/novelty.h"
#include "core/planning/search.h"
#include "core/planning/state_registry.h"

namespace genex {
namespace {

/// Visits the states in layers, and expands those that `keeps(state, parent)` lets through.
std::optional<Plan> searchInLayers(const Task& task, StateView start, Callback<bool(StateView)> isTarget,
                                   Callback<bool(StateView, StateView)> keeps, SearchBudget& budget) {
    StateRegistry states;
    states.insert(start);
    std::optional<Plan> plan;
    for (StateId id = 0; id < states.size() && !plan && !budget.isSpent(); ++id) {
        task.forEachSuccessor(states[id], [&](const Action& action, StateView next) {
            if (states.find(next)) {
                return budget.spend();
            }
            if (isTarget(next)) {
                plan = states.planTo(task, id);
                plan->push_back(action);
                return false;
            }
            if (keeps(next, states[id])) {
                states.insert(next, id);
            }
            return budget.spend();
        });
    }
    return plan;
}

} // namespace

std::optional<Plan> searchWithin(const Task& task, StateView start, std::optional<int> width,
                                 Callback<bool(StateView)> isAllowed, Callback<bool(StateView)> isTarget,
                                 SearchBudget& budget) {
    Novelty novelty(width.value_or(0));
    novelty.record(start);
    const auto keeps = [&](StateView state, StateView parent) {
        return isAllowed(state) && (!width || (*width > 0 && novelty.record(state, parent) <= *width));
    };
    return searchInLayers(
        task, start, [&](StateView state) { return isAllowed(state) && isTarget(state); }, keeps, budget);
}

std::optional<Plan> iteratedWidth(const Task& task, StateView start, int width,
                                  Callback<bool(StateView)> isTarget, SearchBudget& budget) {
    return searchWithin(task, start, width, [](StateView) { return true; }, isTarget, budget);
}

SearchResult breadthFirst(const Task& task, StateView start, SearchBudget& budget) {
    using enum SearchResult::Status;
    if (task.isGoal(start)) {
        return {Solved, {}};
    }
    const auto isGoal = [&](StateView state) { return task.isGoal(state); };
    if (auto plan = searchInLayers(task, start, isGoal, [](StateView, StateView) { return true; }, budget)) {
        return {Solved, std::move(*plan)};
    }
    return {budget.isSpent() ? GaveUp : Unsolvable, {}};
}

} // namespace genex
