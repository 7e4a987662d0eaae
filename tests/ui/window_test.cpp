#include "core/reports/report.h"
#include "core/runs/run_file.h"
#include "tests/support/window_driver.h"

#include <QScreen>
#include <QStatusBar>

namespace genex::test {
namespace {

/// Gripper's run, as if its end had come after this time, and choosing features had taken that.
Run gripperAfter(double seconds, double choosingSeconds) {
    Run run = learnedExample("gripper");
    Finished finished = *run.events.back()->as<Finished>();
    finished.result.statistics.seconds = seconds;
    finished.result.statistics.phaseSeconds = {};
    finished.result.statistics.phaseSeconds.at(static_cast<std::size_t>(Phase::Choosing)) = choosingSeconds;
    run.events.back() = std::make_shared<const Event>(Event{seconds, finished});
    return run;
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void closingALongRunAsksUntilItIsSaved() {
        const Scratch scratch;
        WindowDriver ui;
        ui.window().session().open(gripperAfter(90, 90), "Long");
        ui.window().showPage(Page::Learning);
        ui.answerNextDialog("Cancel");
        ui.press(QKeySequence("Ctrl+W"));
        QCOMPARE(ui.window().session().runs().size(), 1U);
        ui.answerNextDialog("Cancel");
        QVERIFY(!ui.window().close());
        ui.answerNextDialog(scratch.path("long.genex.json"));
        ui.press(QKeySequence("Ctrl+S"));
        ui.press(QKeySequence("Ctrl+W"));
        QVERIFY(ui.window().session().runs().empty());
        ui.openPaths({scratch.path("long.genex.json")});
        QVERIFY(!ui.open().hasUnsavedWork());
        ui.open().rename(ui.now().policy().features[0].expression, "mine");
        QVERIFY(ui.open().hasUnsavedWork());
    }

    void itOpensWithinTheScreen() {
        WindowDriver ui;
        const QRect screen = ui.window().screen()->availableGeometry();
        QVERIFY(screen.width() < ui.window().minimumWidth());
        ui.window().restoreLayout();
        QVERIFY(screen.contains(ui.window().geometry()));
    }

    void theFirstSentenceCountsTheProblemsThatFail() {
        WindowDriver ui;
        ui.window().session().open(
            learned(exampleNamed("spanner").sources(), {.strategy = Strategy::Paper, .plannerStates = 15}),
            "Spanner");
        ui.window().showPage(Page::Learning);
        QVERIFY(ui.text("Narration").startsWith("Solved 1 of 6."));
        VERIFY_HAS(ui.text("Status"), "1 of 6");
        QVERIFY(!ui.text("Status").contains("proved"));
        QCOMPARE(ui.text("Verdicts").count("✗"), 5);
    }

    void compareHasOneScaleAndNamesCpuTime() {
        WindowDriver ui;
        ui.window().session().open(gripperAfter(8, 8), "Short");
        ui.window().session().open(gripperAfter(20, 40), "Long");
        ui.window().showPage(Page::Compare);
        const QString text = ui.text("Runs side by side");
        QCOMPARE(text.count("█"), 2 + 10);
        QCOMPARE(text.count("CPU time"), 1);
        VERIFY_HAS(text, "20.0 s on the clock, and 40.0 s of CPU time");
    }

    void thePlaygroundOpensWhereThePolicyHasWork() {
        Sources sources = exampleNamed("gripper").sources();
        const Source done{"done", edited(sources.problems[0].text, "(at ball1 store)", "(at ball1 hall)")};
        sources.problems.insert(sources.problems.begin() + 1, 9, done);
        for (const Run& run : {learned(sources, {.strategy = Strategy::Paper}), Run(sources)}) {
            WindowDriver ui;
            ui.window().session().open(run, "Gripper");
            ui.window().showPage(Page::Playground);
            ui.settle();
            QVERIFY(ui.find<QComboBox>("Problem to play").currentText() != "done");
        }
    }

    void aLessonThatBeginsWithACommentGetsALocatedError() {
        const Scratch scratch;
        WindowDriver ui;
        ui.openPaths({scratch.write(
            "week3.txt",
            "# Week 3\n" + readText(GENEX_SOURCE_DIR "/tests/stored/lesson-1.json").toStdString())});
        VERIFY_HAS(ui.text("Message"), "week3.txt:1:1: expected '{'");
    }

    void aNoticeIsTheOnlyStatusText() {
        const Scratch scratch;
        WindowDriver ui;
        ui.click("Ferry");
        const auto& status = ui.find<QLabel>("Status");
        ui.answerNextDialog(scratch.path("ferry.policy"));
        ui.trigger(ui::Command::ExportPolicy);
        QStatusBar& bar = *ui.window().statusBar();
        VERIFY_HAS(bar.currentMessage(), "Wrote");
        ui.window().commands()[ui::Command::Presentation]->trigger();
        QCOMPARE(status.text(), "");
        bar.clearMessage();
        VERIFY_HAS(status.text(), "Solved");
    }

    void everyPageAccountsForTheProblemsThatAreSetAside() {
        Sources sources = exampleNamed("ferry").sources();
        const std::size_t tested = sources.problems.size();
        for (const char* name : {"done1.pddl", "done2.pddl"}) {
            sources.problems.push_back(
                {name, "(define (problem done) (:domain ferry) (:objects port1 - port car1 - car)"
                       "(:init (ferry-at port1) (deck-free) (at car1 port1)) (:goal (at car1 port1)))"});
        }
        const Run run = learned(sources, exampleNamed("ferry").options);
        WindowDriver ui;
        ui.window().session().open(run, "Ferry");
        ui.window().showPage(Page::Learning);
        ui.settle();
        VERIFY_HAS(ui.text("Inspector"), "2 already solved");
        VERIFY_HAS(ui.find("Verdicts pane").findChildren<QLabel*>().last()->text(),
                   fmt::format("{} proved; set aside: 2 already solved", tested));
        ui.open().moveTo(run.events.size() - 3);
        VERIFY_HAS(ui.text("Narration"), fmt::format("2 of the {} problems are set aside", tested + 2));
        ui.showPage(Page::Attempts);
        VERIFY_HAS(ui.text("Attempts"), fmt::format("{} (2 set aside)", tested));
        ui.showPage(Page::Compare);
        VERIFY_HAS(ui.text("Runs side by side"), "2 already solved");
        ui.showPage(Page::Playground);
        VERIFY_HAS(ui.text("Analysis"), "That counts 2 problems whose start is a goal");
        VERIFY_HAS(reportHtml(run, Control::none()),
                   fmt::format("{} (set aside: 2 already solved)", tested + 2));
    }
};

GENEX_TEST(WindowTest)

} // namespace genex::test

#include "window_test.moc"
