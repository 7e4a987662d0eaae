#include "core/learning/portfolio/contender.h"
#include "core/narration/narration.h"
#include "core/narration/summary.h"
#include "core/policy/coverage.h"
#include "core/policy/walk.h"
#include "core/runs/run_file.h"
#include "core/sweeps/sweep_results.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/random_domain.h"

namespace genex::test {

class VerdictsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void statesThatDifferInTheirConstantsAreNotMerged() {
        const Dataset dataset(caseSources("merged-states"));
        const Task& task = *dataset.problems.at(0);
        const Verdict verdict =
            verify(policyFor(task, caseFile("merged-states/wrong.policy").text), task, {}, Control::none());
        QCOMPARE(verdict.kind, Verdict::Kind::Stuck);
        QCOMPARE(task.text(verdict.path.at(0)), "(go y)");
    }

    void whatIsLearnedHoldsInEveryStateAndProblem() {
        for (const char* name : {"merged-states", "merged-problems"}) {
            for (const auto strategy : {Strategy::Auto, Strategy::Layers}) {
                const Run run = learned(caseSources(name), {.strategy = strategy});
                QVERIFY(run.result()->solved());
                for (const auto& task : run.dataset->problems) {
                    QCOMPARE(verify({run.dataset->vocabulary, *run.result()->policy}, *task,
                                    {.findLoops = true}, Control::none())
                                 .kind,
                             Verdict::Kind::Proved);
                }
            }
        }
    }

    void aMoveToANamedObjectIsNotPruned() {
        const Sources plain = caseSources("pruned-move");
        const std::string negative =
            edited(edited(edited(plain.problems[0].text, "(:objects", "(:objects home office"), "(at home)",
                          "(and (at home) (not (at l1)))"),
                   "l60", "");
        for (const auto& task :
             {taskOf(plain.domain.text, plain.problems[0].text),
              taskOf(edited(plain.domain.text, "(:constants home office)", ""), negative)}) {
            const CompiledPolicy policy = policyFor(*task, caseFile("pruned-move/right.policy").text);
            for (std::uint64_t seed = 0; seed < 10; ++seed) {
                QVERIFY(execute(policy, *task, {.seed = seed}, Control::none()).solved());
            }
        }
    }

    void aSampleIncludesTheTrajectoryThatSolveTakes() {
        QVERIFY(holdsForAll("random policies", [] {
            RandomDomain random(draw(1'000'000));
            const TaskPointer task = taskOf(random.domain().text, random.problem(4 + draw(3)).text);
            const CompiledPolicy policy = policyFor(*task, random.policy());
            const std::uint64_t seed = draw(5);
            const auto verdicts = verifyInOrder(
                policy, {task, task}, 2, {.maxStates = 1, .trajectories = 1, .seed = seed}, Control::none());
            const bool solves = execute(policy, *task, {.seed = seed}, Control::none()).solved();
            for (const Verdict& verdict : verdicts) {
                expect(solves || verdict.kind != Verdict::Kind::Sampled, "it is sampled, though solve fails");
            }
        }));
    }

    void aCloserLookKeepsAKnownFailure() {
        const Run& run = learnedExample("gripper");
        LearningJob job(*run.dataset, run.options, Control::none());
        Contender contender{.settings = *run.lastSnapshot().settings, .result = *run.result()};
        contender.result.unplanned = {{0, {Verdict::Kind::Stuck}}, {1, {Verdict::Kind::Sampled}}};
        contender.lookCloser(job, {});
        QCOMPARE(contender.result.unplanned.at(0).verdict.kind, Verdict::Kind::Stuck);
        QCOMPARE(contender.result.unplanned.at(1).verdict.kind, Verdict::Kind::Proved);
    }

    void anActionThatChangesNothingIsNoMove() {
        const Dataset dataset(caseSources("idle-action"));
        const Task& task = *dataset.problems.at(0);
        const CompiledPolicy policy = policyFor(task, caseFile("idle-action/any.policy").text);
        QCOMPARE(verify(policy, task, {.findLoops = true}, Control::none()).kind, Verdict::Kind::Proved);
        for (std::uint64_t seed = 0; seed < 10; ++seed) {
            QCOMPARE(execute(policy, task, {.seed = seed}, Control::none()).plan.size(), 1U);
        }
        // A rule that accepts only the idle action leaves the policy stuck, in the Playground too.
        const CompiledPolicy waiting = policyFor(
            task, edited(caseFile("idle-action/any.policy").text, "(:effects)", "(:effects (:e_b_bot d))"));
        Walk walk;
        const Vantage vantage = lookAt(waiting, task, walk, 0, Control::none());
        QVERIFY(!vantage.suggestion && vantage.judged.moves.size() == 1);
        QCOMPARE(verify(waiting, task, {.findLoops = true}, Control::none()).kind, Verdict::Kind::Stuck);
        QCOMPARE(execute(waiting, task, {}, Control::none()).ending, Execution::Ending::Stuck);
    }

    void problemsThatThePlannerGaveUpOnAreVerified() {
        const Run run =
            parseRun({"run", runText(learned(exampleNamed("spanner").sources(),
                                             {.strategy = Strategy::Paper, .plannerStates = 15}))});
        const auto checks = checkProblems({run.dataset->vocabulary, *run.result()->policy},
                                          run.dataset->problems, {}, Control::none());
        QCOMPARE(std::ranges::count_if(checks, &ProblemCheck::passes), 1);
        QVERIFY2(summaryText(run).starts_with("Solved 1 of 6. A policy of"), summaryText(run).c_str());
        VERIFY_HAS(narration(run, run.lastSnapshot()), "solves 1 of 6 problems");
        QCOMPARE(summaryJson(run)["unsolved"].get<int>(), 5);
        QCOMPARE(summaryJson(learnedExample("spanner"))["unsolved"].get<int>(), 0);
    }

    void anUnplannedProblemThatThePolicySolvesCounts() {
        Sources sources = exampleNamed("gripper").sources();
        sources.problems.push_back(exampleNamed("gripper").generate(40, 0));
        const auto summary =
            summaryJson(learned(sources, {.strategy = Strategy::Paper, .plannerStates = 2000}));
        QCOMPARE(summary["set_aside"]["gave_up"].get<int>(), 1);
        QCOMPARE(summary["solved_instances"].get<std::size_t>(), sources.problems.size());
        QCOMPARE(summary["unsolved"].get<int>(), 0);
    }

    void everyProblemIsCountedWhereverLearningIsCut() {
        Sources sources = exampleNamed("gripper").sources();
        const std::string first = sources.problems[0].text;
        sources.problems.push_back({"done", edited(first, "(at ball1 store)", "(at ball1 hall)")});
        for (const std::size_t size : {3, 4}) {
            sources.problems.push_back(
                {"handless", edited(sources.problems[size].text, "(free left) (free right)", "")});
        }
        for (const auto strategy : {Strategy::Paper, Strategy::Layers}) {
            bool wasCutBeforeItsEvent = false;
            for (int stopAt = 1;; ++stopAt) {
                Run run(sources);
                run.options.strategy = strategy;
                Control control;
                int calls = 0;
                withThreads(1, [&] {
                    record(run, control, {.onProgress = [&](const Progress&) {
                               ++calls == stopAt ? control.stop() : void();
                           }});
                });
                const auto summary = summaryJson(parseRun({"run", runText(run)}));
                std::size_t counted = summary["instances"];
                for (const auto& count : summary["set_aside"]) {
                    counted += count.get<std::size_t>();
                }
                QCOMPARE(counted, sources.problems.size());
                wasCutBeforeItsEvent |= !run.events.end()[-2]->as<AttemptEnded>()->setAside.empty();
                if (run.result()->solved()) {
                    break;
                }
            }
            QVERIFY(wasCutBeforeItsEvent || strategy == Strategy::Paper);
        }
    }

    void whatWasSampledOrCutSaysSo() {
        Sources sources = exampleNamed("ferry").sources();
        sources.validation = {exampleNamed("ferry").generate(9, 0)};
        const Run run = learned(sources, {.strategy = Strategy::Paper, .verificationStates = 8});
        VERIFY_HAS(summaryText(run), "1 validation problem, sampled");
        VERIFY_HAS(narration(run, run.snapshotAt(run.events.size() - 3)), "only sampled");
        VERIFY_HAS(eventTitle(run, *run.events.end()[-3]), "sampled");
        VERIFY_HAS(tallySentence(checkProblems({run.dataset->vocabulary, *run.result()->policy},
                                               run.dataset->problems, {.maxStates = 8}, Control::none())),
                   "of them sampled");
        VERIFY_HAS(summaryText(learned(exampleNamed("post").sources(),
                                       {.strategy = Strategy::Paper, .maxFeatures = 200})),
                   "The pool was full");
        const auto cells = parseSweepResults(
            {"results",
             sweepResultsText({{.outcome = Outcome::Solved, .unsolved = 5, .tests = 4, .testsCut = 3}})});
        VERIFY_HAS(csvText(sweepTable(cells)), "proved but for 5 unsolved");
        VERIFY_HAS(cutTestsSentence(cells), "3 tests");
    }

    void aStoppedRunShowsThePolicyThatItsHeadlineTellsOf() {
        const Run& whole = learnedExample("ferry");
        int rewound = 0;
        for (std::size_t stopAt = 1; stopAt + 4 < whole.events.size(); ++stopAt) {
            Run run = whole;
            Control control;
            record(run, control, {.onEvent = [&](const EventPointer&) {
                       run.events.size() == stopAt ? control.stop() : void();
                   }});
            const Snapshot end = run.lastSnapshot();
            QVERIFY(!end.result->policy || end.policy() == *end.result->policy);
            rewound += end.isRewound ? 1 : 0;
        }
        QVERIFY(rewound > 0);
    }

    void aLayerWithALowerScoreSaysWhyItWasTaken() {
        const Run& run = learnedExample("blocksworld");
        int upsets = 0;
        for (std::size_t i = 0; i < run.events.size(); ++i) {
            const auto* pick = run.events[i]->as<ChainPicked>();
            if (pick && pick->strongestRival() && pick->strongestRival()->score > pick->chosen.score) {
                QVERIFY(pick->upset);
                VERIFY_HAS(narration(run, run.snapshotAt(i)), "scores higher");
                ++upsets;
            }
        }
        QVERIFY(upsets > 0);
    }
};

GENEX_TEST(VerdictsTest)

} // namespace genex::test

#include "verdicts_test.moc"
