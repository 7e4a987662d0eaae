#include "core/learning/learners/regression/subplan.h"

#include "core/features/queries/route_map.h"

namespace genex {
namespace {

std::vector<Subplan> endsAtSteps(const Steps& steps, std::size_t goalClass) {
    std::vector<Subplan> ends;
    for (const Step& step : steps.all()) {
        if (step.goalClass == goalClass) {
            ends.push_back({.goalClass = goalClass, .step = step});
        }
    }
    return ends;
}

std::vector<Expression> testsOf(Expression safety, const std::vector<Subplan>& ends) {
    std::vector<Expression> tests{std::move(safety)};
    std::ranges::transform(ends, std::back_inserter(tests),
                           [](const Subplan& end) { return end.step.value().condition.test(); });
    return tests;
}

} // namespace

std::optional<std::size_t> openClassOf(const Steps& steps, const Task& task, StateView state) {
    std::vector<Expression> remainders;
    std::ranges::transform(std::span(steps.aims()).first(steps.agenda().size()),
                           std::back_inserter(remainders), &Feature::expression);
    const ExpressionGraph graph(Vocabulary(task.domain()), remainders);
    const auto values = StateEvaluator(graph, task).values(state);
    const auto open = std::ranges::find_if(values, [](Value left) { return left > 0; });
    return open == values.end() ? std::nullopt : std::optional<std::size_t>(open - values.begin());
}

SubplanSearch::SubplanSearch(const Steps& steps, std::size_t goalClass, const Task& task, StateView start,
                             const Control& control)
    : task_(task),
      control_(control),
      start_(start),
      isTeardown_(steps.agenda()[goalClass].teardown),
      steps_(endsAtSteps(steps, goalClass)),
      tests_(Vocabulary(task.domain()),
             testsOf(steps.agenda()[goalClass].safety(task.world().domain), steps_)),
      evaluator_(tests_, task, control) {
    // A step that holds where the policy is stuck is blocked, and no help.
    if (endIn(start)) {
        steps_.clear();
    }
    const GoalClass& goals = steps.agenda()[goalClass];
    ready_ = goals.readyGoals(task, start);
    const auto keptClasses = std::span(steps.agenda()).first(goalClass + 1);
    for (const Atom goal : task.goal().atoms()) {
        if (std::ranges::any_of(keptClasses,
                                [&](const GoalClass& kept) { return kept.contains(task, goal); }) &&
            !holds(ready_, goal)) {
            (holds(start, goal) ? kept_ : waiting_).push_back(goal);
        }
    }
    for (const GoalClass& earlier : keptClasses) {
        if (earlier.teardown) {
            piled_.push_back(earlier.predicate);
            // After a teardown, the piles only grow.
            std::ranges::copy(&earlier == &goals ? StateView()
                                                 : task.codec().atomsOf(earlier.predicate, start),
                              std::back_inserter(kept_));
        }
    }
    RouteMap chains(task, goals.chain ? goals.chain->schemas : std::vector<std::uint32_t>());
    for (const Atom goal : ready_) {
        if (!goals.chain) {
            goals_.push_back({.goalClass = goalClass, .goal = goal, .reached = goal});
            continue;
        }
        for (const Atom atom : task.codec().atomsOf(goals.predicate, start)) {
            if (const auto path = chains.sweepFrom(atom)->pathTo(goal); !path.empty()) {
                goals_.push_back({.goalClass = goalClass, .goal = goal, .reached = path[1]});
            }
        }
    }
}

bool SubplanSearch::isAllowed(StateView state) {
    const auto isMet = [&](Atom goal) { return holds(state, goal); };
    const auto isPiledWell = [&](PredicateId predicate) {
        return std::ranges::all_of(task_.codec().atomsOf(predicate, state),
                                   [&](Atom atom) { return holds(start_, atom) || holds(ready_, atom); });
    };
    evaluator_.setState(state);
    return std::ranges::all_of(piled_, isPiledWell) && std::ranges::all_of(kept_, isMet) &&
           std::ranges::none_of(waiting_, isMet) && (!goalIn(state) || evaluator_.value(0) == 1);
}

const Subplan* SubplanSearch::goalIn(StateView state) const {
    const auto found = std::ranges::find_if(
        goals_, [&](const Subplan& end) { return holds(state, end.reached) != isTeardown_; });
    return found == goals_.end() ? nullptr : &*found;
}

const Subplan* SubplanSearch::endIn(StateView state) {
    const Subplan* end = goalIn(state);
    evaluator_.setState(state);
    for (std::size_t i = 0; i < steps_.size() && !end; ++i) {
        end = evaluator_.value(i + 1) == 1 ? &steps_[i] : nullptr;
    }
    return end;
}

std::optional<Subplan> SubplanSearch::shortest(Callback<bool(StateView)> isDeadEnd, SearchBudget& budget) {
    // Of the budget, for the first search. More find the shortest plan in larger problems, and delay the
    // second.
    constexpr std::size_t shareOfFirst = 4;
    const auto judge = [&](StateView state) {
        if (!isAllowed(state)) {
            return Standing::Forbidden;
        }
        return !endIn(state) ? Standing::OnTheWay : isDeadEnd(state) ? Standing::Forbidden : Standing::Target;
    };
    const std::size_t granted = budget.left() / shareOfFirst;
    SearchBudget first(granted, control_);
    auto plan = searchWithin(task_, start_, std::nullopt, judge, first);
    budget.spend(granted - first.left());
    if (!plan && first.isSpent()) {
        plan = searchWithin(task_, start_, 2, judge, budget);
    }
    return plan ? beginningOf(*plan) : std::nullopt;
}

std::optional<Subplan> SubplanSearch::beginningOf(const Plan& plan) {
    State state(start_.begin(), start_.end());
    for (auto action = plan.begin(); action != plan.end(); ++action) {
        state = task_.successor(state, *action);
        if (!isAllowed(state)) {
            break;
        }
        if (const Subplan* end = endIn(state)) {
            Subplan subplan = *end;
            subplan.actions.assign(plan.begin(), action + 1);
            return subplan;
        }
    }
    return std::nullopt;
}

} // namespace genex
