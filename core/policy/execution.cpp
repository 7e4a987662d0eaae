#include "core/policy/execution.h"

#include "core/planning/plan.h"
#include "core/planning/search.h"
#include "core/support/algorithms/hash.h"

#include <absl/container/flat_hash_set.h>

#include <numeric>

namespace genex {
namespace {

/// Where a trajectory has been. A large problem's states are too many to keep, so a hash proposes a return,
/// and the plan is played again to be sure.
class Trail {
public:
    Trail(const Task& task, State start) : task_(task), start_(std::move(start)) {}

    /// Notes the state at the end of the plan, and gives the number of actions after which it was seen
    /// before.
    std::optional<std::size_t> visit(StateView state, const Plan& plan) {
        return hashes_.insert(hashRange(state)).second ? std::nullopt
                                                       : firstVisit(task_, start_, plan, state);
    }

private:
    const Task& task_;
    State start_;
    absl::flat_hash_set<std::uint64_t> hashes_;
};

} // namespace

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
    for (std::size_t share = firstShare; !schemas.empty(); share *= 4) {
        if (share == 4 * firstShare) {
            symmetry_.setState(state);
        }
        const auto admits = [&](ObjectId object, std::span<const ObjectId> before) {
            return share == firstShare || symmetry_.isRepresentative(object, before);
        };
        const Query::Guide guide{&random_, admits};
        std::vector<std::size_t> unfinished;
        for (const std::size_t schema : schemas) {
            std::size_t tried = 0;
            const auto tryAction = [&](const Action& action) {
                control.checkpoint();
                task_.apply(state, action, next_);
                evaluator_.setSuccessor(next_);
                // As in verification, an action that changes nothing is no move.
                if (policy_.acceptingRule(evaluator_) && !std::ranges::equal(state, next_)) {
                    chosen = action;
                }
                ++tried;
                return !chosen && tried < share;
            };
            const bool triedAll = task_.forEachAction(state, schema, tryAction, &guide);
            if (chosen) {
                return chosen;
            }
            if (!triedAll) {
                unfinished.push_back(schema);
            }
        }
        schemas = std::move(unfinished);
    }
    return std::nullopt;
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
    Trail trail(task, run.lastState);
    for (double steps = 1; !task.isGoal(run.lastState); ++steps) {
        if (const auto seen = trail.visit(run.lastState, run.plan)) {
            run.ending = Execution::Ending::Loops;
            run.loopStart = *seen;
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
