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
            const auto search = options.kind == PlannerKind::Greedy ? greedyBestFirst : bestFirstWidth;
            result = search(*task_, start, relaxation(control), budget);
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
