#include "core/planning/novelty.h"
#include "core/planning/search.h"
#include "core/planning/state_registry.h"

namespace genex {

std::optional<Plan> searchWithin(const Task& task, StateView start, std::optional<int> width,
                                 Callback<Standing(StateView)> judge, SearchBudget& budget) {
    Novelty novelty(width.value_or(0));
    if (width) {
        novelty.record(start);
    }
    StateRegistry states;
    states.insert(start);
    std::optional<Plan> plan;
    for (StateId id = 0; id < states.size() && !plan && !budget.isSpent(); ++id) {
        task.forEachSuccessor(states[id], [&](const Action& action, StateView next) {
            const Standing standing = states.find(next) ? Standing::Forbidden : judge(next);
            if (standing == Standing::Target) {
                plan = states.planTo(task, id);
                plan->push_back(action);
                return false;
            }
            if (standing == Standing::OnTheWay &&
                (!width || (*width > 0 && novelty.record(next, states[id]) <= *width))) {
                states.insert(next, id);
            }
            return budget.spend();
        });
    }
    return plan;
}

std::optional<Plan> iteratedWidth(const Task& task, StateView start, int width,
                                  Callback<bool(StateView)> isTarget, SearchBudget& budget) {
    return searchWithin(
        task, start, width,
        [&](StateView state) { return isTarget(state) ? Standing::Target : Standing::OnTheWay; }, budget);
}

SearchResult breadthFirst(const Task& task, StateView start, SearchBudget& budget) {
    using enum SearchResult::Status;
    if (task.isGoal(start)) {
        return {Solved, {}};
    }
    const auto judge = [&](StateView state) {
        return task.isGoal(state) ? Standing::Target : Standing::OnTheWay;
    };
    if (auto plan = searchWithin(task, start, std::nullopt, judge, budget)) {
        return {Solved, std::move(*plan)};
    }
    return {budget.isSpent() ? GaveUp : Unsolvable, {}};
}

} // namespace genex
