#pragma once

#include "core/policy/move_chooser.h"

namespace genex {

struct Execution {
    enum class Ending { Solved, Stuck, Loops, Assisted };

    Ending ending = Ending::Solved;
    Plan plan;
    State lastState;
    std::size_t loopStart = 0; ///< The number of actions after which the last state was first seen.

    /// The paper's effective width: the least k for which IW(k) found the next step, over the steps taken.
    int maxWidth = 0;
    double meanWidth = 0;

    std::size_t judged = 0; ///< Transitions, as a measure of work.

    /// With a fallback: the places in the plan of the actions that the planner chose.
    std::vector<std::size_t> plannerSteps;

    /// By the policy alone.
    bool solved() const { return ending == Ending::Solved; }
    bool hasPlan() const { return solved() || ending == Ending::Assisted; }
};

struct ExecutionOptions {
    int width = 0;
    std::uint64_t seed = 0;
    std::optional<State> start; ///< In place of the initial state.
    Preference preference = Preference::EarliestRule;
};

/// Follows one trajectory of the policy.
Execution execute(const CompiledPolicy& policy, const Task& task, const ExecutionOptions& options,
                  const Control& control);

} // namespace genex
