#include "core/learning/learners/regression/narration.h"

#include "core/learning/learners/regression/regression_learner.h"
#include "core/learning/wording/wording.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

namespace genex {
namespace {

bool addsPlan(const Event& event) {
    const auto* test = event.as<PolicyTested>();
    return test && !test->obstacle && !test->added.empty();
}

bool meetsObstacle(const Event& event) {
    return event.as<PolicyTested>() && event.as<PolicyTested>()->obstacle;
}

const char* obstacleSentence(Obstacle obstacle) {
    switch (obstacle) {
    case Obstacle::GoalsConflict:
        return "No plan was found from there to one more goal that keeps the goals met so far.";
    case Obstacle::DeadEnd:
        return "That is a dead end: an earlier move used up or shut off what a later goal needs.";
    case Obstacle::NoPlan: return "The planner gave up there, so it may be a dead end.";
    case Obstacle::Blocked:
        return "A known step holds there, but something stands on its route, which counts only what never "
               "changes.";
    case Obstacle::Piles:
        return "Its conditions have begun to list a pile, object by object, so each greater height would "
               "need more steps.";
    case Obstacle::Repeats:
        return "It has begun to spell out one action over and over, so each further repeat would need a step "
               "of its own. Only moves along a map that never changes can be counted instead.";
    case Obstacle::OtherGoals:
    case Obstacle::RecursiveAxiom:
    case Obstacle::TooLarge: break;
    }
    return "Its steps have become too many or too long, so it is learning the plans by heart.";
}

std::string useSentence(const ConditionRegressed& stage) {
    switch (stage.use) {
    case ConditionRegressed::Use::NewStep:
        return fmt::format(" It becomes the step ‘{}’, of level {}.", stage.step.value().name, stage.level);
    case ConditionRegressed::Use::KnownStep:
        return fmt::format(" The step ‘{}’, of level {}, covers that already.", stage.step.value().name,
                           stage.level);
    case ConditionRegressed::Use::WithRun: return " The run that comes next will cover it.";
    case ConditionRegressed::Use::None: break;
    }
    return {};
}

class RegressionNarrator : public Narrator {
public:
    const Outline& outline() const override {
        static const Outline regression{{
            {0, "Plan the smallest problem", isOneOf<ProblemsPlanned>},
            {0, "Order the kinds of goal", isOneOf<SubsetChosen>},
            {1, "Take a plan to one more goal", isOneOf<IterationStarted>},
            {2, "Regress the goal through it", isOneOf<ConditionRegressed>},
            {1, "Write the steps as rules", isOneOf<PolicyBuilt>},
            {1, "Test on all problems",
             [](const Event& event) {
                 return event.as<PolicyTested>() && !addsPlan(event) && !meetsObstacle(event);
             }},
            {2, "Where stuck, plan anew", addsPlan},
            {2, "Or try another order", meetsObstacle},
            {0, "Return, or say why not", isOneOf<AttemptEnded, Finished>},
        }};
        return regression;
    }

    std::string useOfPlans() const override {
        return "Regression needs no pool, and plans further only where a policy gets stuck.";
    }

    std::string tell(const SubsetChosen& subset, const Snapshot& now,
                     const Dataset& /*dataset*/) const override {
        std::vector<std::string> names;
        std::string guards;
        for (const auto& [name, expression] : subset.agenda) {
            if (expression.isBoolean()) {
                guards += fmt::format(" A goal may be met only so that ‘{}’ holds afterwards.", name);
                continue;
            }
            names.push_back("‘" + name + "’");
            const auto conjuncts =
                expression.query ? conjunctsOf(expression.query->formula) : std::vector<Formula>();
            if (std::ranges::count(conjuncts, Formula::Kind::Goal, &Formula::kind) == 0) {
                guards += fmt::format(" While ‘{}’ is positive, piles are taken apart.", name);
            } else if (std::ranges::count(conjuncts, Formula::Kind::Or, &Formula::kind) > 0) {
                guards += fmt::format(
                    " In ‘{}’, a goal counts as met only if none that must come before it is unmet.", name);
            }
        }
        return fmt::format("{} will bring {} to zero{}.{}",
                           now.outer == 1 ? "The policy" : "Learning starts again, and the policy",
                           listed(names, "and then"),
                           names.size() > 1 ? ", and never undo the earlier ones" : "", guards);
    }

    std::string tell(const IterationStarted& iteration, const Snapshot& now) const override {
        if (iteration.good.empty()) {
            return fmt::format("Iteration {} has no plan to one more goal.", now.inner);
        }
        return fmt::format("Iteration {} has a plan of {} from {} to one more goal or to a known step, and "
                           "goes through it backwards.",
                           now.inner, counted(iteration.good.size(), "action"),
                           iteration.good[0]->origin == Example::Origin::Plan
                               ? "the start"
                               : "the state where the policy was stuck");
    }

    std::string tell(const ConditionRegressed& stage, const Snapshot& now,
                     const Dataset& dataset) const override {
        const Examples& plan = now.iteration->good;
        const Example& move = *plan[std::min(stage.actionsBefore, plan.size() - 1)];
        const std::string action = dataset.task(move.problem)->text(move.action);
        switch (stage.cause) {
        case ConditionRegressed::Cause::Goal:
            return stage.step
                       ? fmt::format(
                             "After {}, the known step ‘{}’ takes over. So its condition is the first.",
                             action, stage.step->name)
                       : fmt::format(
                             "After {} a goal is nearer or met. With variables for its objects, that is "
                             "the first condition.",
                             action);
        case ConditionRegressed::Cause::Action:
            return fmt::format(
                "Before {}, the condition loses what that action brings about, and gains what it requires.{}",
                action, useSentence(stage));
        case ConditionRegressed::Cause::Run:
            return fmt::format("{} is a move on a map. Any number of such moves would do, so the condition "
                               "asks only for a route.{}",
                               action, useSentence(stage));
        case ConditionRegressed::Cause::FreeRun:
            return fmt::format("For {}, something must be in place that could have come from anywhere. So "
                               "the condition asks only for a route.{}",
                               action, useSentence(stage));
        case ConditionRegressed::Cause::Nothing: break;
        }
        return fmt::format("The condition holds all the way back to before {}, so what lies between needs no "
                           "step of its own.",
                           action);
    }

    std::string tell(const PolicyBuilt& built) const override {
        return fmt::format("The goals and the steps make {}. Each leaves the features of the earlier ones as "
                           "they are, so the policy terminates.",
                           counted(built.policy.rules.size(), "rule"));
    }

    std::string lessonOf(const PolicyTested& test, const Dataset& dataset) const override {
        if (test.obstacle || test.added.empty()) {
            return obstacleSentence(test.obstacle.value_or(Obstacle::NoPlan));
        }
        return fmt::format("A plan of {} leads on from there, beginning with {}.",
                           counted(test.added.size(), "action"),
                           dataset.task(test.added[0]->problem)->text(test.added[0]->action));
    }

    std::string diagnosis(const Dataset& dataset, const AttemptSettings& /*settings*/,
                          const Result& result) const override {
        const Diagnosis& diagnosis = result.diagnosis.value();
        if (const Task* task = problemWithOtherGoals(dataset)) {
            return fmt::format("The goal of {} is more than a list of atoms, and a query can ask only "
                               "whether an atom is a goal. A derived predicate for it would do.",
                               task->name());
        }
        if (const auto predicate = recursivePredicateOf(Schemas(dataset.domain), dataset)) {
            return fmt::format("‘{}’ is derived from itself and changes with the state, so no finite "
                               "condition says when an action makes it true.",
                               dataset.domain->predicates[*predicate].name);
        }
        return fmt::format(
            "Regression’s best policy fails. {}{}",
            diagnosis.stuck
                ? failureSentence(*dataset.task(diagnosis.stuck->problem), diagnosis.stuck->verdict) + " "
                : "",
            obstacleSentence(diagnosis.obstacle.value_or(Obstacle::TooLarge)));
    }
};

} // namespace

const Narrator& regressionNarrator() {
    static const RegressionNarrator narrator;
    return narrator;
}

} // namespace genex
