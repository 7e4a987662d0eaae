#include "core/policy/walk.h"

#include "core/planning/plan.h"
#include "core/policy/execution.h"

namespace genex {

Vantage lookAt(const CompiledPolicy& policy, const Task& task, Walk& walk, std::size_t place,
               const Control& control) {
    constexpr std::size_t mostMoves = 2000;
    StateEvaluator evaluator(policy.graph(), task, control);
    Vantage vantage;
    State state = task.initialState();
    for (std::size_t step = 0; step <= walk.actions.size(); ++step) {
        control.checkpoint();
        if (step == walk.values.size()) {
            walk.values.push_back(evaluator.values(state));
        }
        if (step == place || step + 1 == place) {
            vantage.previous = std::exchange(vantage.state, state);
        }
        if (step < walk.actions.size()) {
            state = task.successor(state, walk.actions[step]);
        }
    }
    if (place == 0) {
        vantage.previous = vantage.state;
    }
    vantage.seenAt =
        firstVisit(task, task.initialState(), std::span(walk.actions).first(place), vantage.state);
    vantage.isGoal = task.isGoal(vantage.state);
    vantage.judged = judgeMoves(policy, task, vantage.state, mostMoves, control);
    vantage.suggestion =
        vantage.isGoal
            ? std::nullopt
            : MoveChooser(policy, task, Preference::EarliestRule, place, control).choose(vantage.state);
    return vantage;
}

} // namespace genex
