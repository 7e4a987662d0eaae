#include "core/planning/planner.h"

#include "core/planning/plan.h"

namespace genex {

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
            result = bestFirstWidth(*task_, start, relaxation(control), budget);
        }
        if (result.solved()) {
            result.plan = shortenPlan(*task_, start, std::move(result.plan), control);
        }
    }
    result.generated = 2 * options.maxStates - siwBudget.left() - budget.left();
    return result;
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
