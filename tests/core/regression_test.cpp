#include "core/cures/cures.h"
#include "core/cures/invention.h"
#include "core/learning/pool/pool_insight.h"
#include "core/narration/attempts.h"
#include "core/narration/condition_lines.h"
#include "core/narration/narration.h"
#include "core/narration/outcome.h"
#include "core/pddl/problem_files.h"
#include "core/policy/execution.h"
#include "core/policy/policy_text.h"
#include "core/runs/run_check.h"
#include "core/runs/run_file.h"
#include "tests/support/fixtures.h"

namespace genex::test {
namespace {

Run regressed(const Sources& sources) {
    return learned(sources, {.strategy = Strategy::Regression});
}

bool solves(const Run& run, const Source& problem, Preference preference = Preference::None) {
    const TaskPointer task = loadTask(run.dataset->domain, problem);
    const Execution execution = execute({run.dataset->vocabulary, run.result()->policy.value()}, *task,
                                        {.preference = preference}, Control::none());
    return execution.solved() && reachesGoal(*task, execution.plan);
}

QString featureNamesOf(const Run& run) {
    QStringList names;
    std::ranges::transform(run.result()->policy->features, std::back_inserter(names),
                           [](const Feature& feature) { return asQt(feature.name); });
    return names.join(' ');
}

Sources mazeSources() {
    return {caseFile("four-direction-maze/domain.pddl"),
            readProblemSources({casePath("four-direction-maze/train").toStdString()})};
}

} // namespace

class RegressionTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void itSolvesLargerProblemsOfTheExamples_data() {
        QTest::addColumn<int>("unused");
        for (const char* name :
             {"couriers", "gripper", "ferry", "delivery", "visitall", "post", "warehouse", "blocksworld"}) {
            QTest::newRow(name) << 0;
        }
    }
    void itSolvesLargerProblemsOfTheExamples() {
        const BundledExample& example = exampleNamed(QTest::currentDataTag());
        const Run run = regressed(example.sources());
        QVERIFY(run.result()->solvesAll());
        const Policy& policy = *run.result()->policy;
        QVERIFY(stratifyLeast(policy).holds());
        QVERIFY(parsePolicy(run.dataset->vocabulary, {"p", policyText(policy)}).rules.size() ==
                policy.rules.size());
        // The ranking that it reports is one too.
        const Ranking ranking = run.lastSnapshot().ranking();
        for (std::size_t feature = 0; feature < policy.features.size(); ++feature) {
            QCOMPARE(std::ranges::count(contextsOf(policy, feature, ranking.supports[feature]), Change::Any,
                                        &Context::direction),
                     0);
        }
        QVERIFY(solves(run, example.generate(12, 7)) &&
                solves(run, example.generate(40, 7), Preference::EarliestRule));
    }

    void itFindsTheOrderThatGoalsNeed_data() {
        QTest::addColumn<int>("orders");
        QTest::addColumn<QString>("sign");
        QTest::newRow("commute") << 2 << "unmet-box-in-goals";
        QTest::newRow("stock") << 1 << "(total ";
        QTest::newRow("mosaic") << 2 << "(not (route (";
        QTest::newRow("embers") << 2 << "can-still-light";
    }
    void itFindsTheOrderThatGoalsNeed() {
        QFETCH(const int, orders);
        QFETCH(const QString, sign);
        const std::string name = QTest::currentDataTag();
        const Run run = regressed(caseSources(name));
        checkRun(run);
        QVERIFY(run.result()->solvesAll() && stratifyLeast(*run.result()->policy).holds());
        QCOMPARE(run.result()->statistics.outer, static_cast<std::size_t>(orders));
        VERIFY_HAS(policyText(*run.result()->policy), sign);
        QVERIFY(solves(run, caseFile(name + "/large/p3.pddl")));
    }

    void itSaysWhatStandsInItsWay_data() {
        QTest::addColumn<QString>("title");
        QTest::addColumn<QString>("cause");
        QTest::newRow("power") << "Exhausted (recursive axiom)" << "‘powered’ is derived from itself";
        QTest::newRow("blocks-clear") << "Exhausted (piles)" << "each greater height would need more steps";
        QTest::newRow("spanner") << "Exhausted (dead end)" << "That is a dead end";
    }
    void itSaysWhatStandsInItsWay() {
        QFETCH(const QString, title);
        QFETCH(const QString, cause);
        const Run run =
            parseRun({"run", runText(regressed(exampleNamed(QTest::currentDataTag()).sources()))});
        QCOMPARE(asQt(outcomeTitle(*run.result())), title);
        VERIFY_HAS(narration(run, run.lastSnapshot()), cause);
        QVERIFY(std::ranges::any_of(
            curesFor(run), [](const Cure& cure) { return cure.options.strategy == Strategy::Layers; }));
        QVERIFY(std::ranges::none_of(curesFor(run),
                                     [](const Cure& cure) { return cure.options.complexity.has_value(); }));
    }

    void aGoalThatIsNoListOfAtomsIsRefusedAtOnce() {
        Sources sources = caseSources("embers");
        sources.problems[1].text = edited(sources.problems[1].text, "(cooked d0)", "(not (burns s0))");
        const Run run = regressed(sources);
        QCOMPARE(run.events.size(), 3U);
        VERIFY_HAS(narration(run, run.lastSnapshot()), "The goal of p2 is more than a list of atoms");
    }

    void itGivesUpOnAConditionOnAllObjectsAndAutoGoesOn() {
        const Sources sources{
            {"domain.pddl", "(define (domain d) (:predicates (lit ?l) (gone)) (:action off :parameters (?l) "
                            ":precondition (lit ?l) :effect (not (lit ?l))) (:action leave :precondition "
                            "(forall (?l) (not (lit ?l))) :effect (gone)))"},
            {{"p.pddl", "(define (problem p) (:domain d) (:objects a b c d e f g h i) (:init (lit a) (lit b) "
                        "(lit c) (lit d) (lit e) (lit f) (lit g) (lit h)) (:goal (gone)))"}}};
        QCOMPARE(outcomeTitle(*regressed(sources).result()), "Exhausted (repeats)");
        QVERIFY(learned(sources, {}).result()->solvesAll());
    }

    void itFollowsTheUsersPlan() {
        Sources sources = caseSources("commute");
        sources.problems.resize(1);
        sources.problems[0].text =
            edited(edited(sources.problems[0].text, "r0 r1", "r0 r1 r2"), "(porter-in r1)", "");
        sources.plans = {{"p1.plan", "(load b0 r0) (go r0 r2) (go r2 r1) (tip r1)"}};
        QCOMPARE(regressed(sources).lastSnapshot().iteration->good.size(), 4U);
    }

    void aStageShowsWhatItGainsAndLoses() {
        const Run run = regressed(exampleNamed("couriers").sources());
        QCOMPARE(featureNamesOf(run),
                 "unmet-at-goals walk-to-deliver can-walk-to-deliver walk-to-collect can-walk-to-collect "
                 "walk-to-stamp can-walk-to-stamp walk-to-collect-2");
        const Snapshot now = run.snapshotAt(5);
        QStringList changes;
        for (const auto& line : conditionLines(run.task(0), *now.stages.at(1), now.stages[0])) {
            changes.append(asQt((line.fate == ConditionLine::Fate::New    ? "+"
                                 : line.fate == ConditionLine::Fate::Gone ? "-"
                                                                          : "") +
                                line.example));
        }
        QCOMPARE(changes.join(' '),
                 "-(at parcel1 corner4) +(not (at parcel1 corner4)) +(at courier1 corner4) +(carries "
                 "courier1 parcel1) +(stamped parcel1) (goal (at parcel1 corner4))");
    }

    void theCureForEdgeShowsTheFeatureThatThePoolLacked() {
        const Run& failed = learnedExample("couriers");
        const Cure cure = curesFor(failed).at(0);
        QCOMPARE(cure.title, "Invent features");
        const Run cured = tryCure(failed, cure, Control::none());
        QVERIFY(cured.result()->solvesAll());
        const Invention invention = inventionFor(failed, cured).value();
        QVERIFY(invention.feature.expression.query->route);
        QVERIFY(invention.values[0].second < invention.values[0].first);
        VERIFY_HAS(inventionSentence(invention), "none of the others moves it back");
    }

    void queriesJoinThePoolOfEachLearner() {
        const Sources sources = exampleNamed("couriers").sources();
        const Run run =
            learned(sources, {.strategy = Strategy::Layers,
                              .complexity = 3,
                              .addedFeatures = regressed(sources).result()->policy->expressions()});
        QVERIFY(run.result()->solvesAll() && hasQueries(run.result()->policy->expressions()));
        const Sources maze = mazeSources();
        const Expression way = parseFeature(Dataset(maze).vocabulary,
                                            "(nearest (?a ?b) (route (go-north go-south go-east go-west) "
                                            "(here ?a) (here ?b)) (and (here ?a) (goal (here ?b))))");
        const Run byGenex =
            learned(maze, {.strategy = Strategy::Paper, .complexity = 3, .addedFeatures = {way}});
        QVERIFY(byGenex.result()->solvesAll());
        QVERIFY(byGenex.result()->policy->expressions() == std::vector{way});
    }

    void autoInventsOnlyWhereNoPoolDoesAsWell() {
        const Run gripper = learned(exampleNamed("gripper").sources(), {});
        QVERIFY(gripper.result()->solvesAll() && !hasQueries(gripper.result()->policy->expressions()));
        const Sources couriers = exampleNamed("couriers").sources();
        const Run free = learned(couriers, {.complexity = 4});
        QVERIFY(free.result()->solvesAll() && free.lastSnapshot().settings->strategy == Strategy::Regression);
        const Run bound = learned(couriers, {.complexity = 4, .isForDlplan = true});
        QVERIFY(!bound.result()->solved() && runText(bound).find("regression") == std::string::npos);
        QCOMPARE(curesFor(bound).at(0).flags,
                 "--strategy regression, without --grammar and --complexity, without --dlplan");
        QVERIFY(parseRun({"run", runText(bound)}).options.isForDlplan);
    }

    void aWinnerThatWasOnlySampledIsVerifiedAgain() {
        Sources sources = exampleNamed("couriers").sources();
        for (int seed = 1; seed <= 6; ++seed) {
            sources.problems.push_back(exampleNamed("couriers").generate(16, seed));
        }
        const Run run = learned(sources, {.complexity = 4});
        checkRun(run);
        const Result& light = *attemptsOf(run).at(0).result;
        QVERIFY(run.lastSnapshot().attempt == 1 && run.result()->policy == light.policy);
        QVERIFY(run.result()->sampledProblems < light.sampledProblems);
    }

    void theRichGrammarHasTheMapOfFourDirections() {
        const Run run = learned(mazeSources(), {.strategy = Strategy::Layers});
        QCOMPARE(run.result()->policy->rules.size(), 1U);
        for (const Source& test : readProblemSources({casePath("four-direction-maze/test").toStdString()})) {
            QVERIFY(solves(run, test));
        }
    }

    /// These files never change.
    void storedRunsKeepTheirPoolsAndStages() {
        const Run old = loadRun(GENEX_SOURCE_DIR "/tests/stored/run-1-without-maps.genex.json");
        const Snapshot end = old.lastSnapshot();
        QCOMPARE(regeneratePool(*old.dataset, old.options, end, Control::none())->size(), end.pool->size);
        const Run run = loadRun(GENEX_SOURCE_DIR "/tests/stored/run-1-regression.genex.json");
        QCOMPARE(run.result()->statistics.outer, 2U);
        QVERIFY(!run.lastSnapshot().stages.empty() && solves(run, caseFile("embers/large/p3.pddl")));
    }
};

GENEX_TEST(RegressionTest)

} // namespace genex::test

#include "regression_test.moc"
