#include "core/learning/learners/regression/regression_learner.h"

#include "core/learning/attempt/examiner.h"
#include "core/learning/learners/regression/derivation.h"
#include "core/learning/learners/regression/tutor.h"

namespace genex {
namespace {

/// More find an order for many classes of goals, and delay the answer that there is none.
constexpr std::size_t mostAgendas = 16;

class RegressionLearner {
public:
    RegressionLearner(Attempt& attempt, const Schemas& schemas)
        : attempt_(attempt), schemas_(schemas), tutor_(attempt, schemas), roster_(attempt) {}

    Outcome run() {
        planTheFirstProblem();
        attempt_.report(ProblemsPlanned{roster_.reports()});
        if (roster_.order().empty()) {
            return Outcome::Exhausted;
        }
        std::vector<std::vector<Feature>> tried;
        for (agendas_ = {goalClassesOf(schemas_, attempt_.dataset().problems)};
             !agendas_.empty() && tried.size() < mostAgendas;) {
            Steps steps(schemas_.domain, std::move(agendas_.front()));
            agendas_.pop_front();
            if (std::ranges::count(tried, steps.aims()) > 0) {
                continue;
            }
            tried.push_back(steps.aims());
            if (learn(steps)) {
                return Outcome::Solved;
            }
        }
        attempt_.diagnosis().obstacle = furthest_.value().test.obstacle;
        attempt_.settleOn(furthest_->policy, furthest_->test.verdicts);
        return Outcome::Exhausted;
    }

private:
    struct Failure {
        Policy policy;
        PolicyTested test;
    };

    void planTheFirstProblem() {
        while (!roster_.order().empty()) {
            const ProblemId problem = roster_.order()[0];
            SearchResult result = tutor_.planFor(problem);
            if (result.solved()) {
                roster_.notePlan(problem, std::move(result.plan));
                return;
            }
            roster_.setAside(problem, statusAfter(result.status));
        }
    }

    /// Returns false at an obstacle.
    bool learn(Steps& steps) {
        ++attempt_.statistics().outer;
        attempt_.report(SubsetChosen{Strategy::Regression, roster_.withTwins(roster_.order()), steps.aims()});
        advice_ = tutor_.advise(steps, roster_.order()[0], {});
        for (;;) {
            const auto obstacle = addSteps(steps);
            auto [policy, ranking] = steps.policy();
            attempt_.report(PolicyBuilt{policy, std::move(ranking), policy.rules});
            PolicyTested test = tested({attempt_.dataset().vocabulary, policy}, steps, obstacle);

            if (!firstFailure(test.verdicts)) {
                return true;
            }
            if (test.obstacle) {
                attempt_.weighProposal();
                const auto& [problem, verdict] = *firstFailure(test.verdicts);
                const auto remedies = tutor_.remediesFor(steps, *test.obstacle, problem, verdict.path);
                agendas_.insert(agendas_.begin(), remedies.begin(), remedies.end());
                if (!furthest_ || test.verdicts.size() > furthest_->test.verdicts.size()) {
                    furthest_ = {std::move(policy), std::move(test)};
                }
                return false;
            }
        }
    }

    std::optional<Obstacle> addSteps(Steps& steps) {
        attempt_.enter(Phase::Choosing);
        Statistics& statistics = attempt_.statistics();
        const Examples plan = advice_.subplan ? advice_.examples : Examples();
        ++statistics.inner;
        statistics.good += plan.size();
        statistics.subsets = plan.size();
        attempt_.report(IterationStarted{.good = plan, .subsets = plan.size()});
        if (plan.empty()) {
            return std::nullopt;
        }
        auto [stages, obstacle] = derive(schemas_, attempt_.task(plan[0]->problem), plan[0]->source,
                                         *advice_.subplan, steps, attempt_.control());
        std::ranges::for_each(stages, [&](ConditionRegressed& stage) { attempt_.report(std::move(stage)); });
        return obstacle;
    }

    /// Leaves the advice for its first failure, unless there is an obstacle already.
    PolicyTested tested(const CompiledPolicy& policy, const Steps& steps, std::optional<Obstacle> obstacle) {
        const auto learnFrom = [&](const ProblemVerdict& failure, PolicyTested& test) {
            if (firstFailure(test.verdicts)) {
                return true;
            }
            advice_ = tutor_.advise(steps, failure.problem, failure.verdict.path);
            if (advice_.status != ProblemReport::Status::Planned) {
                roster_.setAside(failure.problem, advice_.status);
                return false;
            }
            test.obstacle = obstacle ? obstacle : advice_.obstacle;
            test.added = obstacle ? Examples() : advice_.examples;
            return true;
        };
        return Examiner(attempt_, roster_, policy, learnFrom).examine(1);
    }

    Attempt& attempt_;
    const Schemas& schemas_;
    Tutor tutor_;
    Roster roster_;
    std::deque<Agenda> agendas_;
    Advice advice_;
    std::optional<Failure> furthest_;
};

} // namespace

std::optional<PredicateId> recursivePredicateOf(const Schemas& schemas, const Dataset& dataset) {
    std::vector<Formula> needed;
    for (const ActionSchema& schema : schemas.domain->actions) {
        needed.push_back(schema.precondition);
        std::ranges::transform(schema.effects, std::back_inserter(needed), &Effect::condition);
    }
    for (const TaskPointer& task : dataset.problems) {
        std::ranges::transform(task->goal().atoms(), std::back_inserter(needed),
                               [&](Atom goal) { return atomOf(task->codec().predicate(goal), {}); });
    }
    return schemas.recursionIn(allOf(std::move(needed)));
}

const Task* problemWithOtherGoals(const Dataset& dataset) {
    const auto found = std::ranges::find_if(
        dataset.problems, [](const TaskPointer& task) { return task->goal().hasOtherConditions(); });
    return found == dataset.problems.end() ? nullptr : found->get();
}

Outcome learnByRegression(Attempt& attempt) {
    const Schemas schemas(attempt.dataset().vocabulary.domain());
    if (const bool hasOtherGoals = problemWithOtherGoals(attempt.dataset()) != nullptr;
        hasOtherGoals || recursivePredicateOf(schemas, attempt.dataset())) {
        attempt.diagnosis().obstacle = hasOtherGoals ? Obstacle::OtherGoals : Obstacle::RecursiveAxiom;
        return Outcome::Exhausted;
    }
    return RegressionLearner(attempt, schemas).run();
}

} // namespace genex
