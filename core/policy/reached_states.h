#pragma once

#include "core/planning/task.h"
#include "core/policy/compiled_policy.h"
#include "core/support/control/control.h"

namespace genex {

/// Some of the states that a policy reaches in one problem. The initial one is the first.
struct ReachedStates {
    struct Node {
        State state;
        std::vector<Value> values;
        bool isGoal = false;
        bool isStuck = false;
        bool isDeadEnd = false; ///< Proved by the planner.
        bool hasMore = false;   ///< Some of its accepted successors are left out.
    };
    struct Edge {
        std::size_t from = 0;
        std::size_t to = 0;
        Action action;
        std::size_t rule = 0;
    };

    std::vector<Node> nodes;
    std::vector<Edge> edges;
};

/// Takes a path to a failure if there is one, or else to the goal, and then the states nearest to the start.
ReachedStates reachStates(const CompiledPolicy& policy, const TaskPointer& task, std::size_t most,
                          const Control& control);

} // namespace genex
