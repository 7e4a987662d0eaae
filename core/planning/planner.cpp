#include "core/planning/planner.h"

#include "core/planning/plan.h"

namespace genex {

std::vector<PlannerOptions> briefSearchesOf(const Task& task, std::size_t times) {
    // In all the states of a search together. More find a plan in harder problems, and wait longer where
    // there is none.
    constexpr std::size_t atoms = 2'500'000;
    const std::size_t states = times * atoms / (task.initialState().size() + 10);
    return {{PlannerKind::Greedy, states}, {PlannerKind::Bfws, states}};
}

SearchResult firstAnswerOf(const std::vector<PlannerOptions>& searches,
                           Callback<SearchResult(const PlannerOptions&)> search) {
    SearchResult result;
    for (std::size_t i = 0; i < searches.size() && result.status == SearchResult::Status::GaveUp; ++i) {
        const std::size_t before = result.generated;
        result = search(searches[i]);
        result.generated += before;
    }
    return result;
}

SearchResult Planner::solve(StateView start, const PlannerOptions& options, const Control& control) const {
    SearchBudget siwBudget(options.maxStates, control);
    SearchBudget budget(options.maxStates, control);
    SearchResult result;
    if (options.kind == PlannerKind::Optimal) {
        result = breadthFirst(*task_, start, budget);
        if (result.status == SearchResult::Status::GaveUp && isPlainDeadEnd(start, control)) {
            result.status = SearchResult::Status::Unsolvable;
        }
    } else {
        if (options.kind == PlannerKind::Siw) {
            result = serializedWidth(*task_, start, [&] { return relaxation(control); }, siwBudget);
        }
        if (!result.solved()) {
            result = options.kind == PlannerKind::Greedy
                         ? greedyBestFirst(*task_, start, relaxation(control), budget)
                         : bestFirstWidth(*task_, start, relaxation(control), budget);
        }
        if (result.solved()) {
            result.plan = shortenPlan(*task_, start, std::move(result.plan), control);
        }
    }
    result.generated = 2 * options.maxStates - siwBudget.left() - budget.left();
    return result;
}

SearchResult Planner::solveInTurn(StateView start, const std::vector<PlannerOptions>& searches,
                                  const Control& control) const {
    return firstAnswerOf(searches,
                         [&](const PlannerOptions& options) { return solve(start, options, control); });
}

std::optional<Plan> Planner::toOneMoreGoal(StateView start, std::size_t maxStates,
                                           const Control& control) const {
    const auto goals = atomsOnlyIn(task_->goal().atoms(), task_->world().staticAtoms);
    const auto unmet = atomsOnlyIn(goals, start);
    if (unmet.empty()) {
        return std::nullopt;
    }
    SearchBudget budget(maxStates, control);
    const auto wanted = atomsOnlyIn(goals, StateView(unmet).subspan(1));
    SearchResult result = greedyBestFirst(*task_, start, relaxation(control), budget, wanted);
    return result.solved() ? std::optional(std::move(result.plan)) : std::nullopt;
}

bool Planner::isPlainDeadEnd(StateView state, const Control& control) const {
    const Relaxation* relaxed = relaxation(control);
    return relaxed && !relaxed->atomsOnTheWay(state);
}

const Relaxation* Planner::relaxation(const Control& control) const {
    const std::scoped_lock lock(mutex_);
    if (!relaxation_) {
        relaxation_ = Relaxation::of(*task_, control);
    }
    return relaxation_->get();
}

} // namespace genex
