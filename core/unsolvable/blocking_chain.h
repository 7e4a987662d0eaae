#pragma once

#include "core/unsolvable/reachable.h"

namespace genex {

/// One step back from a goal that is out of reach: what would make it true, and what that lacks.
struct BlockedStep {
    std::optional<Action> action; ///< Nothing where an axiom derives it.
    /// Of the action's precondition, of its effect's condition, or of the axiom's body, as the domain has it.
    /// Nothing if each conjunct can be true, but not all at once.
    std::optional<Formula> conjunct;
    GroundCondition lacked; ///< The conjunct, with the action's objects.
};

/// Each step is about what the one before it lacks.
using BlockingChain = std::vector<BlockedStep>;

/// For each goal, the way to it that `completed` has: the same task, with more facts at the start. The chain
/// ends at one of those facts, or at a condition that is no atom.
std::vector<BlockingChain> blockingChains(const Reachable& reachable,
                                          const std::vector<GroundCondition>& goals, const Task& completed,
                                          const Control& control);

} // namespace genex
