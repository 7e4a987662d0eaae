#include "core/cures/cures.h"
#include "core/learning/learn.h"
#include "core/learning/pool/pool_failure.h"
#include "core/narration/example_values.h"
#include "core/narration/outcome.h"
#include "core/policy/coverage.h"
#include "core/policy/policy_text.h"
#include "core/runs/run_check.h"
#include "core/support/control/parallel.h"
#include "tests/support/fixtures.h"

namespace genex::test {

class LearningTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void eachExampleKeepsItsPromise_data() {
        for (QTest::addColumn<int>("unused"); const auto& example : bundledExamples()) {
            QTest::newRow(example.name.c_str()) << 0;
        }
    }

    void eachExampleKeepsItsPromise() {
        const BundledExample& example = exampleNamed(QTest::currentDataTag());
        const Run& run = learnedExample(example.name);
        checkRun(run);
        QCOMPARE(nameOf(run.result()->outcome), nameOf(example.outcome));
        if (!run.result()->solved()) {
            QCOMPARE(run.result()->diagnosis->edgeKind, example.edgeKind);
            QVERIFY(std::ranges::any_of(curesFor(run), [&](const Cure& cure) {
                return !cure.without && tryCure(run, cure, Control::none()).result()->solved();
            }));
            return;
        }
        const Policy& policy = *run.result()->policy;
        QCOMPARE(policy.rules.size(), example.rules);
        QVERIFY(stratify(policy, example.options.strategy == Strategy::Layers ? policy.features.size() : 1)
                    .holds());
        for (const int size : {12, 25, 45}) {
            const auto large = loadTask(run.dataset->domain, example.generate(size, 7));
            const Execution execution =
                execute({run.dataset->vocabulary, policy}, *large, {}, Control::none());
            QVERIFY2(execution.solved() && reachesGoal(*large, execution.plan), large->name().c_str());
        }
    }

    void everyIterationsPolicyFitsItsExamples() {
        for (const char* name : {"spanner", "ferry", "blocksworld"}) {
            const Run& run = learnedExample(name);
            std::size_t policies = 0;
            for (std::size_t i = 0; i < run.events.size(); ++i) {
                if (const Snapshot now = run.snapshotAt(i); now.event->as<PolicyBuilt>()) {
                    ++policies;
                    QVERIFY(now.openSubsets().none());
                    const Examples examples = joined(now.iteration->good, now.iteration->bad);
                    const auto values = valuesAcross(*run.dataset, now.policy().expressions(), examples);
                    for (std::size_t e = 0; e < examples.size(); ++e) {
                        QCOMPARE(acceptingRule(now.policy(), values[e].before, values[e].after).has_value(),
                                 examples[e]->isGood());
                    }
                }
            }
            QVERIFY(policies > 1 && policies == run.result()->statistics.inner);
        }
    }

    void theBadTransitionIsTheFirstStepIntoTheDeadEnd() {
        const Run& run = learnedExample("spanner");
        const Examples& bad = run.lastSnapshot().iteration->bad;
        QVERIFY(!bad.empty());
        for (const auto& example : bad) {
            const Planner planner(run.dataset->problems[example->problem]);
            QVERIFY(planner.solve(example->source, {}, Control::none()).solved());
            QCOMPARE(planner.solve(example->target, {}, Control::none()).status,
                     SearchResult::Status::Unsolvable);
        }
    }

    void failuresComeWithTheirEvidence() {
        const Run& invisible = learnedExample("warehouse");
        QCOMPARE(unseenPredicates(*invisible.dataset, *invisible.result()->diagnosis->transitions.at(0),
                                  Grammar::Paper),
                 std::vector<std::string>{"stored"});
        const Run& tangled = learnedExample("post");
        const Diagnosis& diagnosis = *tangled.result()->diagnosis;
        QVERIFY(diagnosis.isMinimal && !diagnosis.tugs.empty());
        for (const auto& [feature, raisedBy, loweredBy] : diagnosis.tugs) {
            const auto values = valuesAcross(*tangled.dataset, {feature.expression}, diagnosis.transitions);
            QVERIFY(values[raisedBy].after > values[raisedBy].before &&
                    values[loweredBy].after < values[loweredBy].before);
        }
        const Examples& alike = learnedExample("garden").result()->diagnosis->transitions;
        QVERIFY(!alike.at(0)->isGood() && alike.at(1)->isGood());
        QVERIFY(learnedExample("chores").result()->diagnosis->stuck);
    }

    void anInvisibleEdgeNamesALongPredicateThatDoesNotChange() {
        const Run run = learned({{"d", R"((define (domain d) (:predicates (at ?x) (meeting ?x ?y ?z) (met))
                        (:action go :parameters (?x ?y) :precondition (at ?x) :effect (and (not (at ?x)) (at ?y)))
                        (:action meet :parameters (?x ?y ?z) :precondition (and (at ?x) (meeting ?x ?y ?z))
                                      :effect (met))))"},
                                 {{"p", "(define (problem p) (:domain d) (:objects a b) (:init (at a) "
                                        "(meeting b a a)) (:goal (met)))"}}},
                                {.strategy = Strategy::Paper});
        QCOMPARE(run.result()->outcome, Outcome::Edge);
        QVERIFY(
            QString::fromStdString(outcomeSentence(*run.dataset, {.grammar = Grammar::Paper}, *run.result()))
                .contains("may lie in ‘meeting’"));
    }

    void theBestPolicyIsNotSaidToSolveMoreProblemsThanThereAre() {
        const Run& run = learnedExample("gripper");
        Result cut = *run.result();
        cut.outcome = Outcome::Timeout;
        cut.diagnosis.emplace();
        cut.statistics.instances = 2;
        QVERIFY(outcomeSentence(*run.dataset, {}, cut)
                    .ends_with("on 5 problems, of which some were later set aside."));
    }

    void failsWithGoalIfNoFeatureKnowsTheGoal() {
        const Run run = learned(
            {{"d",
              "(define (domain d) (:predicates (on ?x)) (:action set :parameters (?x) :effect (on ?x)))"},
             {{"p", "(define (problem p) (:domain d) (:objects a b c) (:init (on c)) (:goal (and (on a) (on "
                    "b))))"}}},
            {.strategy = Strategy::Paper, .complexity = 2});
        QCOMPARE(run.result()->outcome, Outcome::Goal);
        QVERIFY(run.task(0).isGoal(*run.result()->diagnosis->goalState));
    }

    void oneSeedGivesOneResultOnAnyThreads() {
        for (const auto strategy : {Strategy::Paper, Strategy::Layers, Strategy::Auto}) {
            std::vector<Run> runs;
            for (const int threads : {1, 4}) {
                withThreads(threads, [&] {
                    runs.push_back(
                        learned(exampleNamed("ferry").sources(), {.strategy = strategy, .seed = 5}));
                });
            }
            QCOMPARE(runs[0].events.size(), runs[1].events.size());
            QCOMPARE(policyText(*runs[0].result()->policy), policyText(*runs[1].result()->policy));
        }
    }

    void autoReturnsTheSimplestOfItsPolicies() {
        const Run run = learned(exampleNamed("ferry").sources(), {});
        std::set<PolicySize> sizes;
        for (const auto& event : run.events) {
            if (const auto* ended = event->as<AttemptEnded>(); ended && ended->result.solved()) {
                sizes.insert(sizeOf(*ended->result.policy));
            }
        }
        QVERIFY(sizes.size() > 1);
        QCOMPARE(sizeOf(run.lastSnapshot().beforeTwins->policy), *sizes.begin());
    }

    void autoReturnsAPolicyForStatesThatTrainingNeverShows() {
        const BundledExample& example = exampleNamed("blocksworld");
        const Run run = learned(example.sources(), {});
        for (int seed = 0; seed < 10; ++seed) {
            const auto large = loadTask(run.dataset->domain, example.generate(40, seed));
            QVERIFY(execute({run.dataset->vocabulary, *run.result()->policy}, *large, {}, Control::none())
                        .solved());
        }
    }

    void aProblemThatDiffersOnlyInNamesTeachesNothingNewAndStillCounts() {
        Sources sources = exampleNamed("gripper").sources();
        const Run plain = learned(sources, {.strategy = Strategy::Layers});
        sources.problems.push_back(
            {"twin.pddl", asQt(sources.problems[0].text).replace("ball1", "orb").toStdString()});
        const Run doubled = learned(sources, {.strategy = Strategy::Layers});
        QCOMPARE(doubled.result()->solvedProblems, sources.problems.size());
        QCOMPARE(doubled.result()->statistics.good, plain.result()->statistics.good);
    }

    void aStopAfterAnyEventLeavesASoundRun() {
        const Run& whole = learnedExample("ferry");
        QVERIFY(whole.result()->statistics.inner > 1);
        for (std::size_t stopAt = 1; stopAt + 4 < whole.events.size(); ++stopAt) {
            Run run = whole;
            Control control;
            record(run, control, {.onEvent = [&](const EventPointer&) {
                       run.events.size() == stopAt ? control.stop() : void();
                   }});
            checkRun(run);
            QCOMPARE(run.result()->outcome, Outcome::Stopped);
            QVERIFY(run.result()->policy || !run.snapshotAt(stopAt - 1).builtBefore);
        }
    }

    void aStoppedAutoKeepsThePolicyThatCameFurthest() {
        int withProgress = 0;
        for (std::size_t stopAt = 40; stopAt < 100; stopAt += 2) {
            Run run(exampleNamed("post").sources());
            run.options = {.complexity = 5, .isForDlplan = true};
            Control control;
            std::size_t furthest = 0;
            withThreads(1, [&] {
                record(run, control, {.onEvent = [&](const EventPointer& event) {
                           if (const auto* ended = event->as<AttemptEnded>()) {
                               furthest = std::max(furthest, ended->result.solvedProblems);
                           }
                           run.events.size() == stopAt ? control.stop() : void();
                       }});
            });
            QCOMPARE(run.result()->outcome, Outcome::Stopped);
            QCOMPARE(run.result()->solvedProblems, furthest);
            withProgress += furthest > 0 ? 1 : 0;
        }
        QVERIFY(withProgress > 0);
    }

    void setsAsideWhatItCannotLearnFrom() {
        Sources sources = exampleNamed("gripper").sources();
        sources.problems.push_back(
            {"done", edited(sources.problems[0].text, "(at ball1 store)", "(at ball1 hall)")});
        sources.problems.push_back(
            {"handless", edited(sources.problems[0].text, "(free left) (free right)", "")});
        for (const auto strategy : {Strategy::Paper, Strategy::Layers, Strategy::Regression}) {
            const Run run = learned(sources, {.strategy = strategy});
            const auto statuses = run.lastSnapshot().statuses;
            QCOMPARE(statuses[statuses.size() - 2], ProblemReport::Status::AlreadySolved);
            QCOMPARE(statuses.back(), ProblemReport::Status::Unsolvable);
            QCOMPARE(run.result()->statistics.instances, statuses.size() - 2);
        }
    }

    void saysWhyThereIsNothingToLearnFrom() {
        Sources sources = exampleNamed("gripper").sources();
        sources.problems = {{"lost", edited(sources.problems[0].text, "(robot-in hall)", "")}};
        const Run run = learned(sources, {});
        const Snapshot end = run.lastSnapshot();
        VERIFY_HAS(outcomeSentence(*run.dataset, *end.settings, *end.result),
                   "the planner found no plan for any problem that needs one");
        QCOMPARE(
            std::ranges::count_if(
                run.events, [](const EventPointer& event) { return event->as<AttemptEnded>() != nullptr; }),
            3);
    }

    void theUsersFeaturesAreInThePoolWhateverItsBounds() {
        const Run& gripper = learnedExample("gripper");
        const auto own = gripper.result()->policy.value().expressions();
        for (LearningOptions options : {LearningOptions{.strategy = Strategy::Layers, .complexity = 1},
                                        LearningOptions{.strategy = Strategy::Paper, .complexity = 1},
                                        LearningOptions{.strategy = Strategy::Paper, .maxFeatures = 1}}) {
            options.addedFeatures = own;
            const Run run = learned(gripper.sources, options);
            QVERIFY(run.result()->solved() && run.result()->statistics.pool >= own.size());
        }
    }

    void usesTheUsersFeaturesPlansAndValidation() {
        const Run& blind = learnedExample("warehouse");
        const Expression own = parseFeature(
            blind.dataset->vocabulary, "n_count(c_and(c_equal(r_primitive(stored,0,1),r_primitive(stored_g,0,"
                                       "1)),c_equal(r_primitive(stored,0,2),r_primitive(stored_g,0,2))))");
        const Expression left =
            parseFeature(blind.dataset->vocabulary, "n_count(c_not(" + own.operands[0].text() + "))");
        QVERIFY(learned(blind.sources, {.strategy = Strategy::Paper, .addedFeatures = {own, left}})
                    .result()
                    ->solved());

        const Run& plain = learnedExample("blocks-clear");
        const Expression first = plain.result()->policy->features[0].expression;
        QCOMPARE(std::ranges::count(
                     learned(plain.sources, {.strategy = Strategy::Paper, .bannedFeatures = {first}})
                         .result()
                         ->policy->expressions(),
                     first),
                 0);

        Sources sources = exampleNamed("gripper").sources();
        sources.plans = {
            {"p01.plan", "(grab right ball1 hall) (walk hall store) (release right ball1 store)"}};
        sources.validation = {exampleNamed("gripper").generate(40, 0)};
        const Run run = learned(sources, {.strategy = Strategy::Paper});
        QCOMPARE(run.task(0).text(run.events[1]->as<ProblemsPlanned>()->reports[0].plan.at(0)),
                 "(grab right ball1 hall)");
        QCOMPARE(run.result()->validatedProblems, 1U);
    }
};

GENEX_TEST(LearningTest)

} // namespace genex::test

#include "learning_test.moc"
