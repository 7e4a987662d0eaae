#include "core/learning/portfolio/forecaster.h"
#include "core/narration/forecast.h"
#include "core/narration/narration.h"
#include "core/narration/outcome.h"
#include "core/narration/summary.h"
#include "core/policy/execution.h"
#include "core/runs/run_file.h"
#include "tests/support/fixtures.h"
#include "tests/support/worlds.h"

#include <fmt/format.h>

namespace genex::test {
namespace {

bool solvesLargeFerry(const Run& run) {
    const auto task = loadTask(run.dataset->domain, exampleNamed("ferry").generate(30, 9));
    return execute({run.dataset->vocabulary, run.result()->policy.value()}, *task, {}, Control::none())
        .solved();
}

Forecast::Verdict verdictOf(const Run& run) {
    return run.result()->forecast.value().verdict;
}

Source towerOfDiscs(int discs) {
    std::string objects;
    std::string facts = "(uncovered d1) (uncovered q) (uncovered r)";
    std::string pile;
    for (int disc = 1; disc <= discs; ++disc) {
        objects += fmt::format(" d{}", disc);
        facts += fmt::format(" (fits d{0} p) (fits d{0} q) (fits d{0} r)", disc);
        for (int base = disc + 1; base <= discs; ++base) {
            facts += fmt::format(" (fits d{} d{})", disc, base);
        }
        pile += disc < discs ? fmt::format(" (rests d{} d{})", disc, disc + 1) : "";
    }
    return {fmt::format("discs{}.pddl", discs),
            fmt::format("(define (problem p) (:domain pegs) (:objects p q r{0}) (:init {1}{2} (rests d{3} "
                        "p)) (:goal (and{2} (rests d{3} r))))",
                        objects, facts, pile, discs)};
}

} // namespace

class ForecastTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void practiceMendsWhatTinyProblemsLeaveOut() {
        const Sources tiny = tinySources("ferry");
        const Run without = learned(tiny, {.isForDlplan = true, .withoutPractice = true});
        QVERIFY(without.result()->solved() && !solvesLargeFerry(without));
        QVERIFY(without.dataset->practice.empty() && verdictOf(without) == Forecast::Verdict::Unknown);

        const Run with = learned(tiny, {.isForDlplan = true});
        QVERIFY(solvesLargeFerry(with) && verdictOf(with) == Forecast::Verdict::Likely);
        QVERIFY(!practiceWorthKeeping(with).empty());
        const auto json = summaryJson(with);
        QVERIFY(json["generalization"] == "likely" && json["instances"] == 3 &&
                json["solved_instances"] == 3);
        QVERIFY(json["generalization_evidence"]["practice"]["learned_from"] > 0);
        QVERIFY(with.sources == tiny);
    }

    void aRunWithPracticeIsSavedWholeAndCanBeToldAtEachStep() {
        const Run run = learned(tinySources("ferry"), {.isForDlplan = true});
        const Run again = parseRun({"run", runText(run)});
        QCOMPARE(runText(again), runText(run));
        QVERIFY(again.result()->forecast == run.result()->forecast);
        QString story;
        for (std::size_t i = 0; i < again.events.size(); ++i) {
            story += asQt(narration(again, again.snapshotAt(i)));
        }
        VERIFY_HAS(story, "The policy fails a practice problem");
        VERIFY_HAS(story, "Generalization: likely");
        QVERIFY(again.lastSnapshot().policy() == again.result()->policy);
    }

    void aDoubtfulPolicyNamesAProblemThatMendsIt() {
        Sources sources = tinySources("ferry");
        const Run run = learned(sources, {.strategy = Strategy::Layers});
        QVERIFY(verdictOf(run) == Forecast::Verdict::Doubtful && run.dataset->practice.empty());
        const Source problem = *problemToAdd(sources, *run.result());
        const TaskPointer task = loadTask(run.dataset->domain, problem);
        QVERIFY(!execute({run.dataset->vocabulary, run.result()->policy.value()}, *task, {}, Control::none())
                     .solved());
        QVERIFY(Planner(task).solve(task->initialState(), {}, Control::none()).solved());
        VERIFY_HAS(asQt(summaryText(run)).section('\n', 1, 2), "Generalization: doubtful");
        VERIFY_HAS(asQt(summaryText(run)).section('\n', 1, 2), "→ Add fresh-");
        sources.problems.push_back(problem);
        QVERIFY(learned(sources, {.strategy = Strategy::Layers}).result()->forecast.value().solved >
                run.result()->forecast->solved);
    }

    void thePapersStrategiesGoByHeldOutProblemsAlone() {
        Sources sources = exampleNamed("gripper").sources();
        const Run alone = learned(sources, {.strategy = Strategy::Paper});
        QVERIFY(alone.dataset->practice.empty() && alone.result()->forecast.value().tried() == 0);
        QVERIFY(verdictOf(alone) == Forecast::Verdict::Unknown);
        for (int size = 20; size < 25; ++size) {
            sources.validation.push_back(exampleNamed("gripper").generate(size, 1));
        }
        QVERIFY(verdictOf(learned(sources, {.strategy = Strategy::Paper})) == Forecast::Verdict::Likely);

        Sources tiny = tinySources("ferry");
        tiny.validation = {exampleNamed("ferry").generate(9, 1), exampleNamed("ferry").generate(6, 1)};
        const Run overfit = learned(tiny, {.strategy = Strategy::Paper});
        QVERIFY(verdictOf(overfit) == Forecast::Verdict::Doubtful);
        QVERIFY(*problemToAdd(tiny, *overfit.result()) == tiny.validation[1]);
    }

    void likelyNeedsEnoughLargerProblemsAndFewFailures() {
        using enum Forecast::Verdict;
        const Run& run = learnedExample("gripper");
        Result result = *run.result();
        const auto verdict = [&](const Forecast& forecast) {
            return verdictOn(forecast, result, *run.dataset);
        };
        QVERIFY(verdict({.solved = 40, .mostObjects = 99}) == Likely);
        QVERIFY(verdict({.solved = 40, .failed = 2, .mostObjects = 99}) == Likely);
        QVERIFY(verdict({.solved = 40, .failed = 3, .mostObjects = 99}) == Doubtful);
        QVERIFY(verdict({.solved = 30, .undecided = 10, .mostObjects = 99}) == Doubtful);
        QVERIFY(verdict({.solved = 5, .mostObjects = 99}) == Unknown);
        QVERIFY(verdict({.solved = 40, .mostObjects = 3}) == Unknown);
        result.experience.wasGrowing = true;
        QVERIFY(verdict({.solved = 40, .mostObjects = 99}) == Unknown && verdict({}) == Doubtful);
    }

    void aStopDuringPracticeKeepsThePolicyThatWasVerified() {
        Run run(tinySources("ferry"));
        run.options = {.isForDlplan = true};
        Control control;
        withThreads(1, [&] {
            record(run, control, {[&](const EventPointer& event) {
                       if (const auto* test = event->as<PolicyTested>();
                           test && test->scope == PolicyTested::Scope::Practice) {
                           control.stop();
                       }
                   }});
        });
        QVERIFY(run.result()->solvesAll() && run.result()->verification() == "proved");
        QVERIFY(verdictOf(run) == Forecast::Verdict::Doubtful && problemToAdd(run.sources, *run.result()));
        QVERIFY(parseRun({"run", runText(run)}).lastSnapshot().policy() == run.result()->policy);
    }

    void anAttemptThatOnlyMemorizesIsStopped() {
        const Sources towers{worldSources("pegs").domain,
                             {towerOfDiscs(3), towerOfDiscs(4), towerOfDiscs(5), towerOfDiscs(6)}};
        const Run run = learned(towers, {.complexity = 9});
        QCOMPARE(asQt(outcomeTitle(*run.result())), "Exhausted (only memorizes)");
        QVERIFY(parseRun({"run", runText(run)}).result()->diagnosis.value().onlyMemorizes);
    }

    void manyObjectsThatAreAlikeGetNoExactDistances() {
        const Run run = learned(caseSources("short-plan-many-objects"),
                                {.strategy = Strategy::Layers, .withoutPractice = true});
        QVERIFY(run.result()->solved());
        const GoalDistances distances(run.task(0), 60'000, Control::none());
        QVERIFY(!distances.isComplete() && distances.work() < 10'000'000);
    }
};

GENEX_TEST(ForecastTest)

} // namespace genex::test

#include "forecast_test.moc"
