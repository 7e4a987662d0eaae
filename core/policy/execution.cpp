#include "core/policy/execution.h"

#include "core/planning/search.h"
#include "core/support/hash.h"

#include <numeric>

namespace genex {

MoveChooser::MoveChooser(const CompiledPolicy& policy, const Task& task, std::uint64_t seed)
    : policy_(policy), task_(task), evaluator_(policy.graph(), task), symmetry_(task), random_(seed) {}

std::optional<Action> MoveChooser::choose(StateView state, const Control& control) {
    constexpr std::size_t firstShare = 8;
    evaluator_.setState(state);
    std::vector<std::size_t> schemas(task_.domain().actions.size());
    std::iota(schemas.begin(), schemas.end(), 0);
    random_.shuffle(schemas);
    std::optional<Action> chosen;
    // The schemas take turns with growing shares, so that one with countless useless actions delays the
    // others only a little. Symmetries are worth finding once the first turn has failed.
    for (std::size_t share = firstShare; !schemas.empty() && !chosen; share *= 4) {
        if (share == 4 * firstShare) {
            symmetry_.setState(state);
        }
        const auto admits = [&](ObjectId object, std::span<const ObjectId> before) {
            return share == firstShare || symmetry_.isRepresentative(object, before);
        };
        const Query::Guide guide{&random_, admits};
        std::erase_if(schemas, [&](std::size_t schema) {
            std::size_t tried = 0;
            const auto tryAction = [&](const Action& action) {
                control.checkpoint();
                task_.apply(state, action, next_);
                evaluator_.setSuccessor(next_);
                if (policy_.acceptingRule(evaluator_)) {
                    chosen = action;
                }
                return !chosen && ++tried < share;
            };
            return !chosen && task_.forEachAction(state, schema, tryAction, &guide);
        });
    }
    return chosen;
}

std::optional<Plan> MoveChooser::search(StateView state, int width, const Control& control) {
    evaluator_.setState(state);
    const auto isTarget = [&](StateView reached) {
        evaluator_.setSuccessor(reached);
        return policy_.acceptingRule(evaluator_) || task_.isGoal(reached);
    };
    SearchBudget budget(std::numeric_limits<std::size_t>::max(), control);
    return iteratedWidth(task_, state, width, isTarget, budget);
}

Execution execute(const CompiledPolicy& policy, const Task& task, const ExecutionOptions& options,
                  const Control& control) {
    MoveChooser chooser(policy, task, options.seed);
    Execution run;
    run.lastState = options.start.value_or(task.initialState());
    absl::flat_hash_map<std::uint64_t, std::size_t> firstSeen;
    for (double steps = 1; !task.isGoal(run.lastState); ++steps) {
        if (const auto [seen, isNew] = firstSeen.try_emplace(hashRange(run.lastState), run.plan.size());
            !isNew) {
            run.ending = Execution::Ending::Loops;
            run.loopStart = seen->second;
            break;
        }
        std::optional<Plan> actions;
        if (auto action = chooser.choose(run.lastState, control)) {
            actions = Plan{std::move(*action)};
        }
        int width = 0;
        while (!actions && width < options.width) {
            actions = chooser.search(run.lastState, ++width, control);
        }
        if (!actions) {
            run.ending = Execution::Ending::Stuck;
            break;
        }
        run.maxWidth = std::max(run.maxWidth, width);
        run.meanWidth += (width - run.meanWidth) / steps;
        for (auto& action : *actions) {
            run.lastState = task.successor(run.lastState, action);
            run.plan.push_back(std::move(action));
        }
    }
    return run;
}

} // namespace genex
