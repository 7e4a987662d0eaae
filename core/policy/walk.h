#pragma once

#include "core/policy/judged_moves.h"

namespace genex {

/// Actions from a problem's initial state, by a policy or by hand.
struct Walk {
    Plan actions;
    std::vector<std::vector<Value>> values; ///< In the first states along it. lookAt() fills in the others.
};

/// One place on a walk.
struct Vantage {
    State previous; ///< The same as `state` at the start.
    State state;
    bool isGoal = false;
    std::optional<std::size_t> seenAt; ///< An earlier place with the same state.
    JudgedState judged;
    std::optional<Action> suggestion; ///< A move that the policy accepts.
};

Vantage lookAt(const CompiledPolicy& policy, const Task& task, Walk& walk, std::size_t place,
               const Control& control);

} // namespace genex
