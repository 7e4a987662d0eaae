#include "core/planning/plan.h"
#include "core/planning/planner.h"
#include "core/policy/fallback.h"
#include "core/policy/move_chooser.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/random_domain.h"

namespace genex::test {
namespace {

/// Whether each action that is not marked as the planner's is one that the policy accepts.
bool onlyMarkedStepsAreForeign(const CompiledPolicy& policy, const Task& task, const Execution& run) {
    const auto states = statesAlong(task, task.initialState(), run.plan);
    StateEvaluator evaluator(policy.graph(), task);
    for (std::size_t step = 0; step < run.plan.size(); ++step) {
        evaluator.setState(states[step]);
        const auto open = policy.openRules(evaluator);
        evaluator.setSuccessor(states[step + 1]);
        if (!policy.acceptingRule(open, evaluator) && !std::ranges::binary_search(run.plannerSteps, step)) {
            return false;
        }
    }
    return true;
}

} // namespace

class FallbackTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void thePlannerFillsTheGapsAndHandsBack() {
        const TaskPointer task = generatedTask("gripper", 12);
        Policy gappy = policyFor(*task, gripperPolicy).policy();
        gappy.rules.pop_back();
        const CompiledPolicy policy(Vocabulary(task->domain()), gappy);
        const Execution run = executeWithFallback(policy, task, {}, Control::none());
        QVERIFY(run.ending == Execution::Ending::Assisted && !run.solved() && reachesGoal(*task, run.plan));
        QVERIFY(!run.plannerSteps.empty() && 2 * run.plannerSteps.size() < run.plan.size());
        QVERIFY(onlyMarkedStepsAreForeign(policy, *task, run));
        const std::string text = planText(*task, run);
        QCOMPARE(static_cast<std::size_t>(asQt(text).count("; planner")), run.plannerSteps.size());
        const QStringList lines = asQt(text).split('\n', Qt::SkipEmptyParts);
        QVERIFY(lines.back().startsWith("; cost = "));
        QVERIFY(std::ranges::all_of(lines, [](const QString& line) { return line.indexOf(';') <= 0; }));
        QCOMPARE(lines[lines.indexOf("; planner") + 1], asQt(task->text(run.plan[run.plannerSteps[0]])));
        QVERIFY(reachesGoal(*task, parsePlan(*task, {"plan", text})));
    }

    void aPolicyThatNeedsNoHelpGetsNone() {
        const TaskPointer task = generatedTask("gripper", 12);
        const Execution run = executeWithFallback(policyFor(*task, gripperPolicy), task, {}, Control::none());
        QVERIFY(run.solved() && run.plannerSteps.empty());
    }

    void anyPolicyGivesAPlanWhereThereIsOne() {
        QVERIFY(holdsForAll("with loops and dead ends", [] {
            RandomDomain random(draw(1'000'000));
            const TaskPointer task = Dataset({random.domain(), {random.problem(2 + draw(2))}}).problems[0];
            const SearchResult plain =
                Planner(task).solve(task->initialState(), {PlannerKind::Optimal, 5'000}, Control::none());
            const CompiledPolicy policy = policyFor(*task, random.policy());
            if (plain.status != SearchResult::Status::GaveUp) {
                const Execution run = executeWithFallback(policy, task, {}, Control::none());
                expect(run.hasPlan() == plain.solved(), "it disagrees with a plain search");
                expect(!run.hasPlan() ||
                           (reachesGoal(*task, run.plan) && onlyMarkedStepsAreForeign(policy, *task, run)),
                       "the plan is wrong");
                expect(run.solved() == execute(policy, *task, {}, Control::none()).solved(),
                       "help passes for the policy's work");
            }
        }));
    }
};

GENEX_TEST(FallbackTest)

} // namespace genex::test

#include "fallback_test.moc"
