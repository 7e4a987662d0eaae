#pragma once

#include "core/features/state_evaluator.h"
#include "core/learning/learners/regression/steps.h"
#include "core/planning/search.h"

namespace genex {

/// A plan to one more goal of a class, to one more link of its chain, or to where a known step takes over.
struct Subplan {
    std::size_t goalClass = 0;
    Plan actions;
    Atom goal = 0;
    Atom reached = 0; ///< The goal, or that link.
    std::optional<Step> step;
};

/// The first class of which something is left. Nothing if the problem's unmet goals are all static.
std::optional<std::size_t> openClassOf(const Steps& steps, const Task& task, StateView state);

/// Looks for subplans from one state. They undo no goal of their class or an earlier one, and meet none out
/// of turn. Ending at a known step makes for shorter searches and fewer steps. The task, the state and the
/// control must outlive it.
class SubplanSearch {
public:
    SubplanSearch(const Steps& steps, std::size_t goalClass, const Task& task, StateView start,
                  const Control& control);

    /// Breadth-first, and where that is too dear by IW(2).
    std::optional<Subplan> shortest(Callback<bool(StateView)> isDeadEnd, SearchBudget& budget);
    /// Its first actions, if they make one.
    std::optional<Subplan> beginningOf(const Plan& plan);

private:
    bool isAllowed(StateView state);
    const Subplan* goalIn(StateView state) const;
    const Subplan* endIn(StateView state);

    const Task& task_;
    const Control& control_;
    StateView start_;
    std::vector<Atom> kept_;
    std::vector<Atom> waiting_;
    std::vector<Atom> ready_;
    std::vector<PredicateId> piled_; ///< Of the teardowns so far. Only a goal may join their atoms.
    bool isTeardown_;
    std::vector<Subplan> goals_;
    std::vector<Subplan> steps_;
    ExpressionGraph tests_; ///< Whether the lifeline holds, and then whether each step does.
    StateEvaluator evaluator_;
};

} // namespace genex
