#pragma once

#include "core/support/text/names.h"

namespace genex::ui {

/// The panes that a lesson can point at.
enum class Landmark {
    HittingSet,
    Chains,
    Ranking,
    Rules,
    Verdicts,
    PolicyGraph,
    Examples,
    Transition,
    Evidence,
    Cures,
    Editor,
    Moves,
    Counterexample,
    State,
    Regression,
    Condition,
    Explanation
};

constexpr auto namesOf(Landmark /*tag*/) {
    return std::array{"hitting-set",    "chains",     "ranking",    "rules",     "verdicts",   "policy-graph",
                      "examples",       "transition", "evidence",   "cures",     "editor",     "moves",
                      "counterexample", "state",      "regression", "condition", "explanation"};
}

} // namespace genex::ui
