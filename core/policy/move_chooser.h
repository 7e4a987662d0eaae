#pragma once

#include "core/planning/symmetry.h"
#include "core/policy/compiled_policy.h"
#include "core/support/control/control.h"

namespace genex {

/// Which of several accepted moves is taken. The earliest rule mostly gives short plans. A check must have no
/// preference, since a policy is to be right whichever move is taken.
enum class Preference { EarliestRule, None };

/// Picks a move that the policy accepts, and at random among equals. A state can have millions of actions, so
/// they are generated lazily, and once one is accepted only so many more are tried for an earlier rule. The
/// policy, the task and the control must outlive the chooser.
class MoveChooser {
public:
    MoveChooser(const CompiledPolicy& policy, const Task& task, Preference preference, std::uint64_t seed,
                const Control& control);

    /// Nothing if the policy is stuck.
    std::optional<Action> choose(StateView state);

    /// Uses the policy as a sketch: the actions of IW(width) to a goal, or to a state that the policy
    /// accepts as if it were a successor.
    std::optional<Plan> search(StateView state, int width);

    /// Actions so far, as a measure of work.
    std::size_t tried() const { return tried_; }

private:
    void tryProposals();
    void tryInTurns();
    /// Returns whether more actions of its schema are worth trying.
    bool tryAction(const Action& action);
    bool isWorthTrying(std::size_t schema) const;

    const CompiledPolicy& policy_;
    const Task& task_;
    Preference preference_;
    const Control& control_;
    StateEvaluator evaluator_;
    ObjectSymmetry symmetry_;
    Random random_;
    std::size_t tried_ = 0;

    StateView state_;
    State next_;
    std::optional<Action> chosen_;
    std::vector<std::size_t> betterRules_; ///< The open ones that come before that of the chosen move.
    std::size_t triesLeft_ = 0;            ///< For a better move than the chosen one.
};

} // namespace genex
