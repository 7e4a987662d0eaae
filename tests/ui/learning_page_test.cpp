#include "core/runs/run_file.h"
#include "tests/support/window_driver.h"

#include <QMenu>

namespace genex::test {

class LearningPageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theSwapForTwinsIsAStepOnWhichAllPanesAgree() {
        WindowDriver ui;
        ui.click("Blocksworld");
        const auto features = ui.now().policy().features;
        const auto twin =
            std::ranges::find_if(features, [&](const Feature& each) { return ui.now().originalOf(each); });
        QVERIFY(twin != features.end());
        const Feature original = *ui.now().originalOf(*twin);
        const auto expectOnly = [&](const Feature& shown, const Feature& other) {
            QCOMPARE(ui.now().picked().at(twin - features.begin()).feature.name, shown.name);
            for (const char* pane : {"Ranking graph", "Rules"}) {
                VERIFY_HAS(ui.text(pane), shown.name);
                QVERIFY(!ui.text(pane).contains(asQt(other.name)));
            }
        };
        ui.open().select(*twin);
        expectOnly(*twin, original);
        QCOMPARE(ui.text("Chains").count(asQt(twin->name)), 1);
        VERIFY_HAS(ui.text("Chains"), "twin of " + original.name);
        VERIFY_HAS(ui.text("Inspector"), "whose plainer twin it is");
        ui.trigger(ui::Command::Back);
        VERIFY_HAS(ui.text("Narration"), "from " + original.name + " to " + twin->name);
        expectOnly(*twin, original);
        ui.trigger(ui::Command::Back);
        expectOnly(original, *twin);
        const Run reopened = parseRun({"saved", runText(ui.open().run())});
        QVERIFY(reopened.events.at(ui.open().cursor() + 1)->as<TwinsAdopted>());
    }

    void theStrongMarksOfAPickAreItsGain() {
        for (const char* example : {"blocksworld", "spanner"}) {
            const Snapshot end = learnedExample(example).lastSnapshot();
            const auto marks = end.firstHits();
            std::size_t row = 0;
            for (const ChainPicked* pick : end.picks) {
                std::size_t strong = 0;
                std::ranges::for_each(pick->features,
                                      [&](const PickedFeature&) { strong += marks.at(row++).count(); });
                QCOMPARE(strong, pick->chosen.hits);
            }
        }
        const Snapshot blocks = learnedExample("blocksworld").lastSnapshot();
        QCOMPARE(blocks.picked().back().hits.count(), 73U);
        QCOMPARE(blocks.firstHits().back().count(), 7U);
    }

    void aTieAndTheCandidatesHaveTheirReasons() {
        WindowDriver ui;
        ui.click("Gripper");
        const auto goTo = [&](const auto* wanted) {
            const auto& events = ui.open().run().events;
            ui.open().moveTo(std::ranges::find(events, wanted,
                                               [](const EventPointer& event) {
                                                   return event->as<std::remove_cvref_t<decltype(*wanted)>>();
                                               }) -
                             events.begin());
        };
        goTo(ui.now().picks.at(2));
        VERIFY_HAS(ui.text("Narration"), "the seed broke the tie");
        VERIFY_HAS(ui.text("Chains"), "the seed broke the tie");
        goTo(ui.now().iteration);
        VERIFY_HAS(ui.text("Narration"),
                   "849 candidate features. The other 6,916 of the pool's 7,765 are left out");
    }

    void theFirstStepsShowTheWorldThePlansAndThePool() {
        WindowDriver ui;
        ui.click("Gripper");
        ui.trigger(ui::Command::First);
        VERIFY_HAS(ui.text("Preparation"), "3 actions");
        VERIFY_HAS(ui.text("Problem"), "ball1");
        ui.trigger(ui::Command::Step);
        ui.clickLink("Preparation", "p01");
        const Task& task = ui.open().run().task(0);
        const std::string first = task.text(ui.now().planned->reports[0].plan.at(0));
        ui.clickLink("Preparation", asQt(first));
        VERIFY_HAS(ui.text("Problem title"), "Step 1: " + first);
        ui.trigger(ui::Command::Step);
        VERIFY_HAS(ui.text("Preparation"), "7,765 features");
        ui.clickLink("Preparation", "free-hands");
        VERIFY_HAS(ui.text("Problem title"), "free-hands = 2");
    }

    void aRightClickOnAFeatureOffersActionsOnIt() {
        WindowDriver ui;
        ui.click("Gripper");
        const Feature first = ui.now().policy().features[0];
        auto& chains = ui.find<QTextBrowser>("Chains");
        QTextCursor cursor = chains.document()->find(asQt(first.name));
        cursor.setPosition(cursor.selectionStart() + 1);
        QContextMenuEvent click(QContextMenuEvent::Mouse, chains.cursorRect(cursor).center(), {});
        QCoreApplication::sendEvent(chains.viewport(), &click);
        auto& menu = ui.find<QMenu>("Actions");
        QMap<QString, QAction*> offers;
        std::ranges::for_each(menu.actions(), [&](QAction* action) { offers[action->text()] = action; });
        QVERIFY(offers.contains("Ban It and Learn Again") && offers.keys().filter("Link").isEmpty());
        ui.answerNextDialog("left-to-do");
        offers.value("Rename…")->trigger();
        menu.close();
        ui.settle();
        QVERIFY(ui.now().policy().features[0] == (Feature{"left-to-do", first.expression}));
    }
};

GENEX_TEST(LearningPageTest)

} // namespace genex::test

#include "learning_page_test.moc"
