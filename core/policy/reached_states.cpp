#include "core/policy/reached_states.h"

#include "core/planning/plan.h"
#include "core/planning/planner.h"
#include "core/planning/state_registry.h"
#include "core/policy/execution.h"
#include "core/policy/judged_moves.h"
#include "core/policy/verification.h"

namespace genex {
namespace {

/// Marks the states from which no drawn path leads to a goal, and for which the planner proves that none
/// does.
void markDeadEnds(ReachedStates& reached, const TaskPointer& task, const Control& control) {
    constexpr std::size_t plannerStates = 20'000;
    std::vector<bool> isAlive;
    std::ranges::transform(reached.nodes, std::back_inserter(isAlive), &ReachedStates::Node::isGoal);
    for (std::size_t round = 0; round < reached.nodes.size(); ++round) {
        for (const auto& edge : reached.edges) {
            isAlive[edge.from] = isAlive[edge.from] || isAlive[edge.to];
        }
    }
    const Planner planner(task);
    for (std::size_t i = 0; i < reached.nodes.size(); ++i) {
        reached.nodes[i].isDeadEnd =
            !isAlive[i] &&
            planner.solve(reached.nodes[i].state, {PlannerKind::Bfws, plannerStates}, control).status ==
                SearchResult::Status::Unsolvable;
    }
}

} // namespace

ReachedStates reachStates(const CompiledPolicy& policy, const TaskPointer& task, std::size_t most,
                          const Control& control) {
    constexpr std::size_t mostMoves = 5000;
    const Verdict verdict = verify(policy, *task, {.findLoops = true}, control);
    auto path = statesAlong(*task, task->initialState(),
                            verdict.solves() ? execute(policy, *task, {}, control).plan : verdict.path);
    if (path.size() > most) {
        // Keeps the start and the end, where it matters.
        path.erase(path.begin() + static_cast<std::ptrdiff_t>(most / 2),
                   path.end() - static_cast<std::ptrdiff_t>(most / 2));
    }
    StateRegistry states;
    for (const State& state : path) {
        states.insert(state);
    }
    ReachedStates reached;
    for (StateId id = 0; id < states.size(); ++id) {
        const StateView state = states[id];
        const bool isGoal = task->isGoal(state);
        const JudgedState judged = judgeMoves(policy, *task, state, isGoal ? 0 : mostMoves, control);
        ReachedStates::Node node{{state.begin(), state.end()}, judged.values, isGoal};
        node.hasMore = !isGoal && judged.isCut;
        node.isStuck = !isGoal && !judged.isCut && (judged.moves.empty() || !judged.moves[0].rule);
        for (std::size_t i = 0; i < judged.moves.size() && judged.moves[i].rule; ++i) {
            const State next = task->successor(state, judged.moves[i].action);
            if (states.size() < most || states.find(next)) {
                reached.edges.push_back(
                    {id, states.insert(next).id, judged.moves[i].action, *judged.moves[i].rule});
            } else {
                node.hasMore = true;
            }
        }
        reached.nodes.push_back(std::move(node));
    }
    markDeadEnds(reached, task, control);
    return reached;
}

} // namespace genex
