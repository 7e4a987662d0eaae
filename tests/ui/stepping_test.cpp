#include "core/learning/attempt/learner.h"
#include "core/learning/wording/wording.h"
#include "core/narration/narration.h"
#include "core/policy/rule_wording.h"
#include "tests/support/window_driver.h"
#include "ui/views/counterexample_view.h"
#include "ui/views/hitting_set_view.h"

#include <QTreeView>

namespace genex::test {
namespace {

/// Compares each view with an event of a run that the core learned apart from the window.
void verifyViewsShow(WindowDriver& ui, const Run& run, std::size_t step) {
    const Snapshot now = run.snapshotAt(step);
    QCOMPARE(ui.open().cursor(), step);
    QCOMPARE(ui.find<QAbstractSlider>("Timeline").value(), static_cast<int>(step));
    QCOMPARE(ui.text("Narration"), asQt(narration(run, now)));
    VERIFY_HAS(ui.find<QTreeView>("Run tree").currentIndex().data().toString(), eventTitle(run, *now.event));
    const Outline::Line* line = learnerOf(now).narrator().outline().lineOf(now.event);
    QCOMPARE(ui.find("Algorithm").accessibleDescription(), line ? asQt(std::string(line->text)) : "");
    if (now.inner == 0) {
        VERIFY_HAS(ui.text("Preparation"), now.event->as<PoolGenerated>() ? "from the simplest up" : "p01");
        return;
    }
    QCOMPARE(ui.find("Hitting set").accessibleDescription(),
             now.iteration ? QString("%1 of %2 requirements hit")
                                 .arg(now.iteration->subsets - now.openSubsets().count())
                                 .arg(now.iteration->subsets)
                           : "");
    QCOMPARE(ui.text("Chains").isEmpty(), now.picks.empty());
    for (const ChainPicked* pick : now.picks) {
        VERIFY_HAS(ui.text("Chains"),
                   asQt(chainText(pick->chosen)) +
                       QString("\n%1\n%2\n").arg(pick->chosen.hits).arg(pick->chosen.cost));
    }
    const Policy policy = now.policy();
    QStringList ranks;
    for (std::size_t i = 0; i < policy.features.size(); ++i) {
        ranks << asQt(policy.features[i].name) << QString("rank %1").arg(now.ranking().ranks()[i]);
    }
    if (const auto* test = now.event->as<PolicyTested>(); test && firstFailure(test->verdicts)) {
        VERIFY_HAS(ui.text("Counterexample title"), " in p0");
    }
    if (ui::hasCounterexample(now)) {
        ui.click("Show the ranking");
    }
    QCOMPARE(ui.text("Ranking graph"), ranks.join('\n'));
    QCOMPARE(ui.text("Rules").isEmpty(), policy.rules.empty());
    for (const Rule& rule : policy.rules) {
        VERIFY_HAS(ui.text("Rules"), ruleNotation(policy.features, rule));
    }
    QCOMPARE(ui.text("Verdicts").count(QRegularExpression("[✓✗]")),
             now.tests.empty() ? 0 : std::ssize(now.tests.back()->verdicts));
}

} // namespace

class SteppingTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void everyViewShowsWhatTheCoreReportedAtEachStep() {
        const Run& run = learnedExample("ferry");
        WindowDriver ui;
        ui.click("Ferry");
        QCOMPARE(ui.open().cursor(), run.events.size() - 1);
        ui.click("First Step");
        for (std::size_t step = 0; step < run.events.size() && !QTest::currentTestFailed(); ++step) {
            step > 0 ? ui.click("Step") : void();
            verifyViewsShow(ui, run, step);
        }
        for (std::size_t step = run.events.size() - 1; step-- > 0 && !QTest::currentTestFailed();) {
            ui.press(Qt::Key_F9);
            verifyViewsShow(ui, run, step);
        }
    }

    void stepsByIterationsAndSubsets() {
        WindowDriver ui;
        ui.click("Spanner");
        const std::size_t iterations = ui.now().inner;
        ui.click("First Step");
        for (std::size_t iteration = 1; iteration <= iterations; ++iteration) {
            ui.click("Next Iteration");
            QVERIFY(ui.now().event->as<PolicyTested>() && ui.now().inner == iteration);
        }
        ui.press(QKeySequence("Ctrl+["));
        QCOMPARE(ui.now().inner, iterations - 1);
        ui.click("First Step");
        ui.click("Next Subset");
        QVERIFY(ui.now().outer == 1 && ui.now().tests.back()->scope == PolicyTested::Scope::All);
        auto& timeline = ui.find("Timeline");
        ui.clickAt(timeline, QPointF(timeline.width() - 1, 5));
        QVERIFY(ui.now().result);
    }

    void runningAndPlayingHaltAtBreakpoints() {
        WindowDriver ui;
        ui.trigger(ui::Command::PauseOnBad);
        ui.click("Spanner");
        QVERIFY(!ui.now().event->as<PolicyTested>()->added.at(0)->isGood());
        ui.trigger(ui::Command::PauseOnBad);
        ui.click("Run");
        QVERIFY(ui.now().result);
        ui.trigger(ui::Command::PauseOnSubset);
        ui.choose("Pace of playing", "fast");
        ui.click("Play");
        QTRY_VERIFY_WITH_TIMEOUT(!ui.open().isPlaying(), 60'000);
        QVERIFY(ui.now().event->as<SubsetChosen>());
    }

    void aSelectionLightsUpEverywhere() {
        WindowDriver ui;
        ui.click("Gripper");
        auto& matrix = ui.find<ui::HittingSetView>("Hitting set");
        ui.clickAt(matrix, matrix.cellRect(1, 2).center());
        QVERIFY(ui.open().selection().transition == ui.now().iteration->good[2]);
        VERIFY_HAS(ui.text("Inspector"), ui.open()
                                             .run()
                                             .task(ui.now().iteration->good[2]->problem)
                                             .text(ui.now().iteration->good[2]->action));
        const std::string name = ui.now().policy().features[1].name;
        ui.showPage(Page::Examples);
        QCOMPARE(ui.find<QTableView>("Examples").currentIndex().row(), 2);
        ui.showPage(Page::Learning);
        ui.clickLink("Chains", asQt(name));
        VERIFY_HAS(ui.text("Inspector"), "Why it was chosen");
        auto& graph = ui.find<ui::DiagramView>("Ranking graph");
        const Point tip = graph.placement().edges.at(0).curve.back();
        ui.clickAt(*graph.viewport(), graph.mapFromScene(tip.x, tip.y));
        VERIFY_HAS(ui.text("Inspector"), "is monotone given");
        VERIFY_HAS(ui.text("Inspector"), "can apply");
        ui.clickLink("Rules", "r2");
        VERIFY_HAS(ui.text("Inspector"), "Rule r2");
    }

    void aRenamedFeatureChangesInEveryView() {
        WindowDriver ui;
        ui.click("Blocks-clear");
        ui.clickLink("Inspector", "hand-empty");
        ui.answerNextDialog("idle");
        ui.clickLink("Inspector", "Rename");
        for (const char* view : {"Rules", "Chains", "Ranking graph"}) {
            VERIFY_HAS(ui.text(view), "idle");
        }
    }

    void thePolicyPageStepsThroughSieve() {
        WindowDriver ui;
        ui.click("Gripper");
        ui.showPolicyGraphs();
        QVERIFY(ui.text("Policy graph").contains("start") && ui.text("Policy graph").contains("goal") &&
                ui.text("Reached states").contains("goal"));
        ui.click("Next step of Sieve");
        VERIFY_HAS(ui.text("Sieve"), "Step 1 of");
        while (ui.find("Next step of Sieve").isEnabled()) {
            ui.click("Next step of Sieve");
        }
        VERIFY_HAS(ui.text("Sieve"), "so the policy terminates");
        ui.press(QKeySequence("Ctrl+H"));
        ui.trigger(ui::Command::PauseOnBad);
        ui.click("Spanner");
        ui.showPolicyGraphs();
        VERIFY_HAS(ui.text("Reached states"), "dead end");
    }

    void thePoolCanBeSearchedAndAFeatureBanned() {
        WindowDriver ui;
        ui.click("Gripper");
        ui.showPage(Page::Features);
        const QAbstractItemModel& pool = *ui.find<QTableView>("Pool").model();
        QCOMPARE(pool.rowCount(), static_cast<int>(ui.now().pool->size));
        QCOMPARE(ui.text("Pool").count("| chosen |"), std::ssize(ui.now().policy().features));
        ui.type("Search the pool", "b_empty holds");
        QVERIFY(pool.rowCount() > 0 && std::cmp_less(pool.rowCount(), ui.now().pool->size) &&
                ui.text("Pool").count("∅") >= std::min(pool.rowCount(), 500));
        ui.type("Search the pool", " ");
        ui.clickCell("Pool", 0, 0);
        const Expression banned = ui.open().selection().feature->expression;
        ui.click("Ban and learn");
        QVERIFY(ui.open().run().options.bannedFeatures == std::vector{banned});
        QCOMPARE(std::ranges::count(ui.now().policy().expressions(), banned), 0);
        ui.showPage(Page::Compare);
        VERIFY_HAS(ui.text("Runs side by side"), "Banned");
    }

    void layersAndAttemptsCanBeSteppedToo() {
        WindowDriver ui;
        const Scratch scratch;
        ui.openPaths({scratch.writeExample("briefcase")});
        ui.click("Learn");
        auto& tree = ui.find<QTreeView>("Run tree");
        ui.clickAt(*tree.viewport(), tree.visualRect(tree.model()->index(1, 0)).center());
        QVERIFY(ui.now().attempt == 2 && ui.now().settings->strategy == Strategy::Layers);
        VERIFY_HAS(ui.find("Hitting set").accessibleDescription(), "examples covered");
        while (!ui.now().event->as<ChainPicked>()) {
            ui.click("Back");
        }
        VERIFY_HAS(ui.text("Narration"), "Layer");
        QVERIFY(!ui.text("Rules").isEmpty() && !ui.text("Ranking graph").isEmpty());
    }

    void everyControlHasAName() {
        WindowDriver ui;
        int controls = 0;
        for (const QWidget* widget : ui.window().centralWidget()->findChildren<QWidget*>()) {
            const bool isPart = widget->parentWidget()->focusPolicy() != Qt::NoFocus ||
                                widget->window() != &ui.window() || widget->inherits("QTabBar");
            if (!isPart && widget->focusPolicy() != Qt::NoFocus) {
                QVERIFY2(!widget->accessibleName().isEmpty(), widget->metaObject()->className());
                ++controls;
            }
        }
        QVERIFY(controls > 50);
    }
};

GENEX_TEST(SteppingTest)

} // namespace genex::test

#include "stepping_test.moc"
