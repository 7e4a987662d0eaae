#pragma once

#include "core/planning/symmetry.h"
#include "core/policy/compiled_policy.h"
#include "core/support/control/control.h"

namespace genex {

/// Picks, at random, a move that the policy accepts. A state can have millions of actions, so they are
/// generated lazily. The policy and the task must outlive the chooser.
class MoveChooser {
public:
    MoveChooser(const CompiledPolicy& policy, const Task& task, std::uint64_t seed);

    /// Nothing if the policy is stuck.
    std::optional<Action> choose(StateView state, const Control& control);

    /// Uses the policy as a sketch: the actions of IW(width) to a goal, or to a state that the policy
    /// accepts as if it were a successor.
    std::optional<Plan> search(StateView state, int width, const Control& control);

private:
    const CompiledPolicy& policy_;
    const Task& task_;
    StateEvaluator evaluator_;
    ObjectSymmetry symmetry_;
    Random random_;
    State next_;
};

struct Execution {
    enum class Ending { Solved, Stuck, Loops };

    Ending ending = Ending::Solved;
    Plan plan;
    State lastState;
    std::size_t loopStart = 0; ///< The number of actions after which the last state was first seen.

    /// The paper's effective width: the least k for which IW(k) found the next step, over the steps taken.
    int maxWidth = 0;
    double meanWidth = 0;

    bool solved() const { return ending == Ending::Solved; }
};

struct ExecutionOptions {
    int width = 0;
    std::uint64_t seed = 0;
    std::optional<State> start; ///< In place of the initial state.
};

/// Follows one trajectory of the policy.
Execution execute(const CompiledPolicy& policy, const Task& task, const ExecutionOptions& options,
                  const Control& control);

} // namespace genex
