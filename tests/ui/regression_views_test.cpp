#include "core/runs/run_file.h"
#include "tests/support/window_driver.h"

namespace genex::test {

class RegressionViewsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aRegressionCanBeSteppedThrough() {
        const Scratch scratch;
        WindowDriver ui;
        ui.openPaths({scratch.write("c.genex.json", runText(learned(exampleNamed("couriers").sources(),
                                                                    {.strategy = Strategy::Regression})))});
        const auto stepUntil = [&](const QString& words) {
            for (int left = 20; left > 0 && !ui.text("Narration").contains(words); --left) {
                ui.trigger(ui::Command::Step);
            }
            VERIFY_HAS(ui.text("Narration"), words);
        };
        ui.open().moveTo(0);
        ui.settle();
        stepUntil("has a plan of 8 actions");
        VERIFY_HAS(ui.text("Regression"), "(deliver courier1 parcel1 corner4)");
        stepUntil("Before (deliver");
        VERIFY_HAS(ui.text("Condition"), "(carries ?courier ?parcel)");
        QVERIFY(!ui.text("Condition").contains("route") &&
                !ui.text("Regression").contains("walk-to-deliver"));
        VERIFY_HAS(ui.text("Counterexample"), "courier1");
        stepUntil("becomes the step ‘walk-to-deliver’");
        VERIFY_HAS(ui.text("Condition"), "(route (walk)");
        stepUntil("make 3 rules");
        VERIFY_HAS(ui.text("Rules"), "lower walk-to-collect");
        VERIFY_HAS(ui.text("Ranking graph"), "walk-to-collect");
        ui.clickLink("Regression", "(deliver courier1 parcel1 corner4)");
        VERIFY_HAS(ui.text("Condition"), "(carries ?courier ?parcel)");
        stepUntil("It is stuck in p02");
        VERIFY_HAS(ui.text("Counterexample"), "parcel2");
    }

    void everyPageBearsARunWithNoPool() {
        const Scratch scratch;
        WindowDriver ui;
        for (const char* name : {"couriers", "spanner", "power"}) {
            ui.openPaths({scratch.write(
                asQt(name) + ".genex.json",
                runText(learned(exampleNamed(name).sources(), {.strategy = Strategy::Regression})))});
            for (const ui::PageSpec& spec : ui::pageSpecs) {
                ui.showPage(spec.page);
                for (std::size_t i = 0; spec.followsCursor && i < ui.open().run().events.size(); i += 3) {
                    ui.open().moveTo(i);
                    ui.settle();
                }
            }
        }
        ui.showPage(Page::Diagnosis);
        QCOMPARE(ui.text("Reason"), "Exhausted\n(recursive axiom)");
    }
};

GENEX_TEST(RegressionViewsTest)

} // namespace genex::test

#include "regression_views_test.moc"
