#include "core/policy/walk.h"

#include "core/policy/execution.h"
#include "core/support/hash.h"

namespace genex {

Vantage lookAt(const CompiledPolicy& policy, const Task& task, Walk& walk, std::size_t place,
               const Control& control) {
    constexpr std::size_t mostMoves = 2000;
    StateEvaluator evaluator(policy.graph(), task);
    Vantage vantage;
    std::vector<std::uint64_t> earlier;
    State state = task.initialState();
    for (std::size_t step = 0; step <= walk.actions.size(); ++step) {
        control.checkpoint();
        if (step == walk.values.size()) {
            walk.values.push_back(evaluator.values(state));
        }
        if (step < place) {
            earlier.push_back(hashRange(state));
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
    if (const auto seen = std::ranges::find(earlier, hashRange(vantage.state)); seen != earlier.end()) {
        vantage.seenAt = seen - earlier.begin();
    }
    vantage.isGoal = task.isGoal(vantage.state);
    vantage.judged = judgeMoves(policy, task, vantage.state, mostMoves, control);
    vantage.suggestion =
        vantage.isGoal ? std::nullopt : MoveChooser(policy, task, place).choose(vantage.state, control);
    return vantage;
}

} // namespace genex
