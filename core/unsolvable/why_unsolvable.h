#pragma once

// Why a problem has no plan. First it is settled which goals are to blame (reachable.h, goal_conflict.h).
// Then the facts that its author may have forgotten are ranked (fact_candidates.h) and tried
// (missing_facts.h). Last, each goal that is out of reach is traced to one of those (blocking_chain.h).
//
// The ranking is a guess, and decides nothing: facts are offered only with a plan that the planner found.

#include "core/unsolvable/blocking_chain.h"
#include "core/unsolvable/missing_facts.h"

namespace genex {

struct WhyUnsolvable {
    enum class Cause {
        OutOfReach, ///< Each of the goals is true in no state that can be reached.
        Conflict,   ///< The goals are never true together, and any fewer can be, as far as is known.
        Unknown     ///< No smaller set than the whole goal was found.
    };

    TaskPointer task;
    Cause cause = Cause::Unknown;
    std::vector<GroundCondition> goals;
    std::vector<BlockingChain> chains; ///< Of each goal that is out of reach, unless time ran out.
    std::optional<Repair> repair;

    // As PDDL.
    std::vector<std::string> goalTexts() const;
    std::vector<std::string> missingFactTexts() const;
    /// Those of the goals that are blamed, and of the missing facts.
    BitSet objects() const;
};

constexpr auto namesOf(WhyUnsolvable::Cause /*tag*/) {
    return std::array{"out of reach", "conflict", "unknown"};
}

enum class Unsolvability { Proved, Open };

/// Nothing unless the task is proved to have no plan, by the caller or by a brief effort here. It looks for a
/// few seconds at most, and after an interruption it gives what it has.
std::optional<WhyUnsolvable> whyUnsolvable(const TaskPointer& task, Unsolvability known,
                                           const Control& control);

} // namespace genex
