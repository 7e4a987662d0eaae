#include "core/learning/wording/wording.h"
#include "tests/support/window_driver.h"
#include "ui/pages/cures_view.h"
#include "ui/scenes/scene_canvas.h"

#include <QAbstractItemView>
#include <QCompleter>

namespace genex::test {
namespace {

/// A hidden view does no work, and Post's cures take long.
void diagnosePostWithoutCures(WindowDriver& ui) {
    ui.window().findChild<ui::CuresView*>()->hide();
    ui.click("Post");
}

} // namespace

class DiagnosisTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aClickOnACureGivesAVerifiedPolicy_data() {
        QTest::addColumn<QString>("reason");
        QTest::newRow("Warehouse") << "Edge\n(invisible)";
        QTest::newRow("Post") << "Edge\n(unstratifiable)";

        QTest::newRow("Garden") << "Deadend";
        QTest::newRow("Chores") << "Exhausted";
    }

    void aClickOnACureGivesAVerifiedPolicy() {
        QFETCH(QString, reason);
        WindowDriver ui;
        ui.click(QTest::currentDataTag());
        QCOMPARE(ui.text("Reason"), reason);
        const Diagnosis& diagnosis = ui.now().result->diagnosis.value();
        if (diagnosis.transitions.empty()) {
            const auto& [problem, verdict] = diagnosis.stuck.value();
            VERIFY_HAS(ui.text("Evidence"), failureSentence(ui.open().run().task(problem), verdict));
        }
        for (const auto& transition : diagnosis.transitions) {
            VERIFY_HAS(ui.text("Evidence"), transitionName(*ui.open().run().dataset, *transition));
        }
        QVERIFY(!ui.text("State").isEmpty());
        QCOMPARE(ui.rowWith("Cures", "✓ Solved"), 0);
        ui.clickCell("Cures", 0, 0);
        QCOMPARE(ui.window().session().runs().size(), 2U);
        QVERIFY(ui.now().result->solved());
        QCOMPARE(ui.now().result->solvedProblems,
                 ui.window().session().runs()[0]->run().sources.problems.size());
        VERIFY_HAS(ui.text("Narration"), "proved");
    }

    void theInventedFeatureIsShownAndLit() {
        WindowDriver ui;
        ui.click("Couriers");
        QCOMPARE(ui.rowWith("Cures", "Invent features"), 0);
        VERIFY_HAS(ui.text("Findings"), "The invented feature ‘walk-to-");
        ui.clickLink("Findings", "Show it");
        VERIFY_HAS(ui.text("Inspector"), "must walk to");
        const auto& sprites = ui.find<ui::SceneCanvas>("State").scene()->sprites;
        QVERIFY(std::ranges::any_of(
            sprites, [](const Sprite& sprite) { return sprite.key.layer == Sprite::Layer::Path; }));
        ui.clickCell("Cures", 0, 0);
        QVERIFY(ui.now().result->solvesAll());
    }

    void aQueryIsCompletedAndCheckedAsItIsTyped() {
        WindowDriver ui;
        ui.click("Warehouse");
        auto& completer = *ui.find("Feature of your own").parentWidget()->findChild<QCompleter*>();
        for (const auto& [typed, offered] : {std::pair("(cou", "count"),
                                             {"(count (?crate - cra", "crate"},
                                             {"(count (?crate) (sto", "stored"},
                                             {"(count (?crate) (stored ?c", "?crate"}}) {
            ui.type("Feature of your own", typed);
            QCOMPARE(completer.currentCompletion(), offered);
            completer.popup()->hide();
        }
        VERIFY_HAS(ui.text("Feature of your own, meaning"), "a ')' is missing");
        ui.type("Feature of your own",
                "(count (?c ?a ?s) (and (goal (stored ?c ?a ?s)) (not (stored ?c ?a ?s))))");
        VERIFY_HAS(ui.find("Feature of your own, meaning").toolTip(), "stored");
        VERIFY_HAS(ui.text("Values on the evidence"), "↓");
        ui.click("Add and learn");
        QVERIFY(ui.now().result->solved() && hasQueries(ui.now().result->policy->expressions()));
    }

    void aFeatureOfOnesOwnIsCheckedAsItIsTypedAndThenUsed() {
        WindowDriver ui;
        ui.click("Warehouse");
        VERIFY_HAS(ui.text("Evidence"), "cannot see: stored");
        VERIFY_HAS(ui.text("State"), "crate1");
        ui.choose("Show states as", "Graph");
        VERIFY_HAS(ui.text("State"), "+ ✓ goal: (stored");
        ui.type("Feature of your own", "n_count(r_primitive(storde,0,1))");
        VERIFY_HAS(ui.text("Feature of your own, meaning"), "did you mean 'stored'");
        QVERIFY(!ui.find("Add and learn").isEnabled());
        ui.type("Feature of your own",
                "n_count(c_not(c_and(c_equal(r_primitive(stored,0,1),r_primitive(stored_g,0,1)),c_equal(r_"
                "primitive(stored,0,2),r_primitive(stored_g,0,2)))))");
        VERIFY_HAS(ui.text("Values on the evidence"), "↓");
        ui.click("Add and learn");
        QVERIFY(ui.now().result->solved());
    }

    void scenesFillTheirPaneAndThingsKeepTheirSpots() {
        WindowDriver ui;
        diagnosePostWithoutCures(ui);
        const auto& before = ui.find<ui::SceneCanvas>("State before");
        const auto& after = ui.find<ui::SceneCanvas>("State");
        // Side by side, each of these wide scenes would have under half of the pane's width.
        QVERIFY(after.scene()->size.x * after.camera().scale() > 0.6 * ui.find("States pane").width());
        QVERIFY(after.scene()->size.y * after.camera().scale() > 0.8 * after.height());
        for (std::size_t i = 0; i < ui.now().result->diagnosis->transitions.size(); ++i) {
            ui.open().select(ui.now().result->diagnosis->transitions[i]);
            ui.settle();
            const Scene& first = *before.scene();
            const Scene& second = *after.scene();
            for (PieceId piece = 0; piece < first.homes.size(); ++piece) {
                const PieceId home = first.homes[piece];
                if (home != noPiece && home == second.homes[piece] &&
                    first.bounds[home] == second.bounds[home]) {
                    QVERIFY(std::abs(first.bounds[piece].corner.x - second.bounds[piece].corner.x) < 0.01);
                    QVERIFY(std::abs(first.bounds[piece].end().y - second.bounds[piece].end().y) < 0.01);
                }
            }
        }
    }

    void findingsNameControlsAndLeadToWhatTheyName() {
        WindowDriver ui;
        diagnosePostWithoutCures(ui);
        VERIFY_HAS(ui.text("Findings"), "(click it under Cures)");
        QVERIFY(!ui.text("Findings").contains("--"));
        const Examples& transitions = ui.now().result->diagnosis->transitions;
        ui.clickLink("Findings", "t2");
        QCOMPARE(ui.open().selection().transition, transitions.at(1));
        ui.clickLink("Cause", asQt(transitionName(*ui.open().run().dataset, *transitions[0])));
        QCOMPARE(ui.open().selection().transition, transitions[0]);
        ui.clickLink("Findings", "drive-to-");
        QVERIFY(ui.open().selection().feature && ui.open().selection().feature->expression.query);
    }

    void theStuckProblemLeadsToItsState() {
        WindowDriver ui;
        ui.click("Chores");
        const std::string name = ui.open().run().task(ui.now().result->diagnosis->stuck->problem).name();
        ui.clickLink("Evidence", asQt(name));
        QCOMPARE(ui.find<QComboBox>("Problem to play").currentText(), asQt(name));
        VERIFY_HAS(ui.text("Player status"), "Stuck");
    }

    void aPlaceLeadsToItsLineInSetup() {
        Sources sources = exampleNamed("ferry").sources();
        sources.domain.text = edited(sources.domain.text, "(at ?c ?p) (deck-free) (not (aboard ?c))",
                                     "(at ?c ?p) (not (aboard ?c))");
        WindowDriver ui;
        ui.window().session().open(
            learned(sources, {.strategy = Strategy::Regression, .withoutPractice = true}), "Broken");
        ui.window().showPage(Page::Diagnosis);
        ui.settle();
        const int line = QRegularExpression(R"(, line (\d+))").match(ui.text("Findings")).captured(1).toInt();
        ui.clickLink("Findings", ", line ");
        QCOMPARE(ui.find<QPlainTextEdit>("PDDL text").textCursor().blockNumber() + 1, line);
    }
};

GENEX_TEST(DiagnosisTest)

} // namespace genex::test

#include "diagnosis_test.moc"
