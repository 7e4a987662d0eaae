#pragma once

#include "core/learning/data/dataset.h"
#include "core/support/text/names.h"

namespace genex {

/// A transition that a policy must accept or reject, and why.
struct Example {
    enum class Origin {
        Plan,    ///< Good: a step of a plan from the initial state.
        Stuck,   ///< Good: the way on from where an earlier policy was stuck.
        Detour,  ///< Good: no nearer to the goal, but allowed since no nearer move fits a terminating policy.
        DeadEnd, ///< Bad: an earlier policy entered a proved dead end here.
        SupposedDeadEnd ///< Bad: the same, but the planner only gave up.
    };

    ProblemId problem = 0;
    State source;
    Action action;
    State target;
    Origin origin = Origin::Plan;
    std::size_t step = 0; ///< The number of actions between the initial state and the source.

    bool isGood() const { return origin != Origin::DeadEnd && origin != Origin::SupposedDeadEnd; }
    bool operator==(const Example&) const = default;
};

constexpr auto namesOf(Example::Origin /*tag*/) {
    return std::array{"plan", "stuck", "detour", "dead end", "supposed dead end"};
}

using ExamplePointer = std::shared_ptr<const Example>;
using Examples = std::vector<ExamplePointer>;

inline Examples joined(Examples first, const Examples& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// The transitions of some actions from a state, which is `step` actions from the initial one.
Examples examplesAlong(const Task& task, ProblemId problem, State start, const Plan& actions,
                       Example::Origin origin, std::size_t step = 0);

struct ProblemState {
    ProblemId problem = 0;
    State state;

    auto operator<=>(const ProblemState&) const = default;
};

} // namespace genex
