#include "core/narration/attempts.h"
#include "tests/support/window_driver.h"
#include "ui/playground/test_panel.h"

#include <QAbstractSlider>
#include <QTabWidget>

namespace genex::test {

class ExplanationTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void thePolicyPageOpensOnSentencesAndPictures() {
        WindowDriver ui;
        ui.click("Delivery");
        ui.showPage(Page::Policy);
        QString rules;
        for (std::size_t rule = 1; rule <= ui.now().policy().rules.size(); ++rule) {
            rules += ui.text(QString("Rule %1 in words").arg(rule));
            VERIFY_HAS(ui.text(QString("Rule %1 shown").arg(rule)), "parcel1");
        }
        VERIFY_HAS(rules, "drive toward the nearest parcel");
        QVERIFY(!ui.text("Feature 1 in words").contains("ᴳ"));
        ui.clickLink("Feature 1 in words", "Formula");
        VERIFY_HAS(ui.text("Feature 1 in words"), "ᴳ");
    }

    void anAutoRunIsATableOfAttemptsToStepInto() {
        WindowDriver ui;
        ui.window().session().open(learned(exampleNamed("ferry").sources(), {}), "Ferry");
        ui.window().showPage(Page::Attempts);
        ui.settle();
        const auto attempts = attemptsOf(ui.open().run());
        VERIFY_HAS(ui.text("Why it won"), " won");
        QCOMPARE(ui.rowWith("Attempts", "★ won") + 1, static_cast<int>(ui.now().attempt));
        ui.clickCell("Attempts", 1, 0);
        ui.click("Step through it");
        QCOMPARE(ui.open().cursor(), attempts[1].first);
        QCOMPARE(ui.find<QAbstractSlider>("Timeline").minimum(), static_cast<int>(attempts[1].first));
        QCOMPARE(ui.find<QAbstractSlider>("Timeline").maximum(), static_cast<int>(attempts[1].last));
    }

    void anUnsolvableDomainShowsTheLineToMend() {
        Sources sources = exampleNamed("ferry").sources();
        sources.domain.text = edited(sources.domain.text, ":effect (and (aboard ?c)", ":effect (and");
        WindowDriver ui;
        ui.window().session().open(learned(sources, {}), "Ferry");
        ui.window().showPage(Page::Diagnosis);
        ui.settle();
        VERIFY_HAS(ui.text("Findings"), "line 19: :precondition");
        VERIFY_HAS(ui.text("Findings"), "No action adds ‘aboard’");
    }

    void aStuckTestProblemIsOpenedAndLearnedFrom() {
        const BundledExample& ferry = exampleNamed("ferry");
        Sources sources = ferry.sources();
        sources.problems = {ferry.generate(1, 1)};
        WindowDriver ui;
        ui.window().session().open(learned(sources, {.strategy = Strategy::Paper}), "Ferry");
        ui.window().showPage(Page::Playground);
        ui.settle();
        const auto showTests = [&] {
            ui.find<QTabWidget>("Playground").setCurrentIndex(1);
            ui.settle();
        };
        showTests();
        ui.window().findChild<ui::TestPanel*>()->test({ferry.generate(5, 1)});
        ui.settle();
        VERIFY_HAS(ui.text("Trials"), "stuck");
        ui.click("Open it");
        VERIFY_HAS(ui.text("Player status"), "✗ Stuck after");
        showTests();
        ui.click("Learn from it");
        QCOMPARE(ui.open().run().dataset->problems.size(), 2U);
        QCOMPARE(ui.now().result->solvedProblems, 2U);
    }

    void aLessonIsTurnedByTheKeysOnItsButtons() {
        WindowDriver ui;
        ui.click("1. What a policy is");
        VERIFY_HAS(ui.find<QPushButton>("Next").text(), "Alt+N");
        ui.press(QKeySequence("Alt+N"));
        QTRY_VERIFY(ui.text("Lesson title").contains("2 of"));
        ui.press(QKeySequence("Alt+B"));
        QTRY_VERIFY(ui.text("Lesson title").contains("1 of"));
    }
};

GENEX_TEST(ExplanationTest)

} // namespace genex::test

#include "explanation_test.moc"
