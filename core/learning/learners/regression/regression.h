#pragma once

#include "core/learning/learners/regression/example_state.h"
#include "core/learning/learners/regression/goal_class.h"

namespace genex {

/// Takes a condition one action, or one run of moves, back in time. Wherever the result holds, doing that
/// makes the condition hold, or meets a goal, and undoes no kept goal. A run takes its token to be in one
/// place at a time, and one of a mover with a partner may be blocked. All three arguments must outlive it.
class Regression {
public:
    /// The example must be set to the state before the action or the run.
    Regression(const Schemas& schemas, std::span<const GoalClass> kept, ExampleState& example)
        : schemas_(schemas), kept_(kept), example_(example) {}

    // Both give nothing if the result would not hold in the example.

    std::optional<Condition> throughAction(Condition condition, const Action& action) const;
    /// The need is an atom of the mover's predicate. In the example, the run begins at `from`.
    std::optional<Condition> throughRun(Condition condition, std::size_t need, std::size_t mover,
                                        ObjectId from) const;

private:
    const Schemas& schemas_;
    std::span<const GoalClass> kept_;
    ExampleState& example_;
};

} // namespace genex
