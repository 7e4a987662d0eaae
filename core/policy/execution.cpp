#include "core/policy/execution.h"

#include "core/planning/plan.h"
#include "core/support/algorithms/hash.h"

#include <absl/container/flat_hash_set.h>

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

Execution execute(const CompiledPolicy& policy, const Task& task, const ExecutionOptions& options,
                  const Control& control) {
    MoveChooser chooser(policy, task, options.preference, options.seed, control);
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
        if (auto action = chooser.choose(run.lastState)) {
            actions = Plan{std::move(*action)};
        }
        int width = 0;
        while (!actions && width < options.width) {
            actions = chooser.search(run.lastState, ++width);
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
    // Whatever is tried, a step also has to set up its state.
    constexpr std::size_t leastPerStep = 30;
    run.judged = std::max(chooser.tried(), run.plan.size() * leastPerStep);
    return run;
}

} // namespace genex
