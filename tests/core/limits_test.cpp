#include "core/features/state_evaluator.h"
#include "core/learning/learn.h"
#include "core/policy/execution.h"
#include "core/policy/survey.h"
#include "core/policy/verification.h"
#include "core/practice/rearranging.h"
#include "core/support/control/watchdog.h"
#include "tests/support/fixtures.h"

#include <fmt/format.h>
#include <future>
#include <sstream>

namespace genex::test {
namespace {

using namespace std::chrono_literals;

bool heedsAStop(Callback<void()> work) {
    Control stopped;
    stopped.stop();
    return interruptionOf(stopped, work) == Interrupted::Cause::Stopped;
}

std::string objectNames(std::size_t count) {
    std::string objects;
    for (std::size_t i = 0; i < count; ++i) {
        objects += fmt::format(" x{}", i);
    }
    return objects;
}

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aScopeReachesParallelLoopsAndEndsWithItsWork() {
        const Control control;
        std::atomic<int> inScope = 0;
        QVERIFY(!interruptionOf(control, [&] {
            parallelFor(64, [&](std::size_t) { inScope += &Control::current() == &control ? 1 : 0; });
        }));
        QCOMPARE(inScope.load(), 64);
        QCOMPARE(&Control::current(), &Control::none());
        QCOMPARE(interruptionOf(control, [] { throw std::bad_alloc(); }), Interrupted::Cause::Memory);
    }

    void aJoinThatFindsNothingCanBeStopped() {
        const TaskPointer task = taskOf("(define (domain d) (:predicates (p ?x)) (:action a :parameters (?a "
                                        "?b ?c ?d ?e ?f) :effect (not (p ?a))))",
                                        "(define (problem p) (:domain d) (:objects" + objectNames(200) +
                                            ") (:init) (:goal (p x1)))");
        QVERIFY(heedsAStop([&] {
            task->forEachSuccessor(task->initialState(), [](const Action&, StateView) { return true; });
        }));
    }

    void makingProblemsCanBeStopped() {
        const TaskPointer task = generatedTask("ferry", 20);
        const Customs customs({task}, Control::none());
        Draft draft(*task);
        Random random(1);
        QVERIFY(heedsAStop([&] { redrawGoals(draft, customs, random); }));
        QVERIFY(heedsAStop([&] { exampleNamed("delivery").generate(100'000, 0); }));
    }

    void regressionDoesNotUnfoldLayersWithoutEnd() {
        const Sources sources{caseFile("derived-layers-ignore-limits/domain30.pddl"),
                              {caseFile("derived-layers-ignore-limits/p1.pddl")}};
        const Run run = learned(sources, {.strategy = Strategy::Regression, .withoutPractice = true});
        QVERIFY(run.result()->solved() || run.result()->diagnosis.value().obstacle == Obstacle::TooLarge);
    }

    void runningOutOfMemoryInTheForecastKeepsThePolicy() {
        bool hasEnded = false;
        const Observer failing{
            [&](const EventPointer& event) { hasEnded = hasEnded || event->as<AttemptEnded>(); },
            [&](const Progress&) {
                if (hasEnded) {
                    throw std::bad_alloc();
                }
            }};
        const Result result =
            learn(Dataset(exampleNamed("gripper").sources()), {.strategy = Strategy::Regression}, failing);
        QVERIFY(result.solved());
        QCOMPARE(result.forecast.value().gap, Forecast::Gap::Interrupted);
    }

    void aLargeCountIsTrueOrElseAnError() {
        const std::string policy = caseFile("count-saturates/p.policy").text;
        const auto taskWith = [](const std::string& more) {
            std::string problem =
                edited(caseFile("count-saturates/p16.pddl").text, "(:objects", "(:objects " + more);
            std::istringstream objects(more);
            for (std::string object; objects >> object;) {
                problem = edited(problem, "(:init", fmt::format("(:init (todo {})", object));
            }
            return taskOf(caseFile("count-saturates/domain.pddl").text, problem);
        };
        const TaskPointer task = taskWith("");
        const CompiledPolicy counting = policyFor(*task, policy);
        QCOMPARE(StateEvaluator(counting.graph(), *task).values(task->initialState())[0], Value{1} << 32U);
        QCOMPARE(execute(counting, *task, {}, Control::none()).plan.size(), 16U);
        QVERIFY(verify(counting, *task, {.maxStates = 300, .findLoops = true}, Control::none()).solves());

        const TaskPointer huge = taskWith(objectNames(200));
        VERIFY_HAS(errorOf([&] { execute(policyFor(*huge, policy), *huge, {}, Control::none()); }).message(),
                   "count is too large: it is about 4.7e+18");
    }

    void aSurveyThatHasNoRoomLeftStillReachesTheGoal() {
        const TaskPointer task = generatedTask("ferry", 150);
        const Survey survey = surveyOf(policyFor(*task, caseFile("explain-memory/ferry.policy").text), {task},
                                       20'000, Control::none());
        QVERIFY(!survey.isComplete);
        QVERIFY(std::ranges::none_of(survey.uses, &std::vector<ActionUse>::empty));
    }

    void theWatchdogWaitsForAnInterruptionThatIsNotHeeded() {
        std::promise<Interrupted::Cause> heard;
        Control control;
        {
            const Watchdog idle(control, [&](Interrupted::Cause cause) { heard.set_value(cause); }, 0ms);
            QTest::qSleep(60);
        }
        auto cause = heard.get_future();
        QCOMPARE(cause.wait_for(0ms), std::future_status::timeout);
        const Watchdog watchdog(control, [&](Interrupted::Cause given) { heard.set_value(given); }, 40ms);
        control.stop();
        QCOMPARE(cause.get(), Interrupted::Cause::Stopped);
    }
};

GENEX_TEST(LimitsTest)

} // namespace genex::test

#include "limits_test.moc"
