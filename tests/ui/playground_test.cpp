#include "core/policy/policy_text.h"
#include "tests/support/window_driver.h"

namespace genex::test {

class PlaygroundTest : public QObject {
    Q_OBJECT
    static void openBlocks(WindowDriver& ui) {
        ui.click("Blocks-clear");
        ui.showPage(Page::Playground);
    }

    static void freeTheSecondRule(WindowDriver& ui) {
        ui.clickCell("Policy rules", 1, 1);
        ui.choose("Effect", "any change");
    }

private Q_SLOTS:
    void thePapersEditShowsALoopAndUndoMendsIt() {
        WindowDriver ui;
        openBlocks(ui);
        const Policy learned = ui.open().draft().policy();
        VERIFY_HAS(ui.text("Analysis"), "1-stratified");
        freeTheSecondRule(ui);
        VERIFY_HAS(ui.text("Analysis"), "not stratified");
        VERIFY_HAS(ui.text("Analysis"), "(set-on");
        QCOMPARE(ui.text("Policy rules").count("✗"), 2);
        ui.clickLink("Analysis", "Show me");
        VERIFY_HAS(ui.text("Player status"), "A loop");
        ui.press(QKeySequence::Undo);
        QVERIFY(ui.open().draft().policy() == learned);
        VERIFY_HAS(ui.text("Analysis"), "proved");
        QCOMPARE(ui.text("Policy rules").count("✗"), 0);
    }

    void movesAreTakenByHandOrByThePolicy() {
        WindowDriver ui;
        openBlocks(ui);
        ui.answerNextDialog("45");
        ui.click("Generate a problem of any size");
        ui.doubleClickCell("Moves", ui.rowWith("Moves", "✓ r1 accepts"), 0);
        VERIFY_HAS(ui.text("Player status"), "After 1 move");
        VERIFY_HAS(ui.text("Moves"), "✗ r2 needs blocks-on-block unchanged");
        ui.click("Let the policy play");
        // Play goes on between two looks, so no exact count is sure to be seen.
        const QRegularExpression fiveOrMore(R"(fter ([5-9]|\d\d+) moves)");
        QTRY_VERIFY_WITH_TIMEOUT(ui.text("Player status").contains(fiveOrMore), 60'000);
        ui.click("Let the policy play to its end");
        VERIFY_HAS(ui.text("Player status"), "The goal");
        const Scratch scratch;
        ui.answerNextDialog(scratch.path("a.plan"));
        ui.click("Export the plan");
        const auto task = generatedTask("blocks-clear", 45, ui.open().run().dataset->problems.size());
        QVERIFY(task->isGoal(stateAfter(*task, scratch.read("a.plan").toStdString())));
    }

    void aPolicyIsWrittenFromNothing() {
        WindowDriver ui;
        ui.click("New domain");
        ui.click("Playground only");
        ui.type("New feature", "n_count(c_primitive(off,0))");
        ui.click("Add");
        ui.click("Add rule");
        VERIFY_HAS(ui.text("Analysis"), "stuck");
        ui.choose("Effect", "falls");
        VERIFY_HAS(ui.text("Analysis"), "It solves 1 of 1 problem");
        ui.click("Remove rule");
        QVERIFY(ui.open().draft().policy().rules.empty());
    }

    void anImportedPolicyIsTestedOnAFolder() {
        const Scratch scratch;
        scratch.write("large/a.pddl", exampleNamed("gripper").generate(40, 0).text);
        scratch.write("large/b.pddl",
                      edited(exampleNamed("gripper").generate(40, 0).text, "(free left) (free right)", ""));
        WindowDriver ui;
        ui.click("Gripper");
        ui.openPaths({scratch.write("paper.policy", gripperPolicy)});
        QCOMPARE(ui.open().draft().policy().features.at(1).name, "m");
        ui.find<QTabWidget>("Playground").setCurrentIndex(1);
        ui.answerNextDialog(scratch.path("large"));
        ui.click("Test a folder…");
        VERIFY_HAS(ui.text("Coverage"), "Solved 1 of 2");
        VERIFY_HAS(ui.text("Trials"), "✗ stuck");
        ui.answerNextDialog(scratch.path());
        ui.click("Export plans…");
        QVERIFY(scratch.read("a.plan").contains("(unit cost)") && !QFile::exists(scratch.path("b.plan")));
    }

    void closingAsksBeforeItLosesAnEdit() {
        WindowDriver ui;
        openBlocks(ui);
        freeTheSecondRule(ui);
        ui.answerNextDialog("Cancel");
        QVERIFY(!ui.window().close());
        const Scratch scratch;
        ui.answerNextDialog(scratch.path("mine.policy"));
        ui.press(QKeySequence("Ctrl+S"));
        QCOMPARE(scratch.read("mine.policy"), asQt(policyText(ui.open().draft().policy())));
        QVERIFY(ui.window().close());
    }

    void editsAreOfferedBackAfterACrash() {
        const Scratch scratch;
        std::string edited;
        {
            WindowDriver ui;
            openBlocks(ui);
            freeTheSecondRule(ui);
            edited = policyText(parsePolicy(ui.open().run().dataset->vocabulary,
                                            {"", policyText(ui.open().draft().policy())}));
            ui.trigger(ui::Command::NewDomain);
            QTest::keyClicks(&ui.find("PDDL text"), "; mine");
            const auto kept = [] {
                return readText(QDir(ui::Recovery::folder()).entryInfoList({"*.json"}).value(0).filePath());
            };
            QTRY_VERIFY(kept().contains("; mine"));
            scratch.write("kept", kept().toStdString());
        }
        // A normal exit removes the file, and a crash would have left it.
        QVERIFY(QDir(ui::Recovery::folder()).isEmpty());
        QVERIFY(QFile::copy(scratch.path("kept"), ui::Recovery::folder() + "/crashed.json"));
        WindowDriver ui;
        ui.window().offerRecovery();
        ui.click("Restore");
        QVERIFY(ui.text("PDDL text").startsWith("; mine"));
        QCOMPARE(policyText(ui.open().draft().policy()), edited);
    }

    void namesAndReasonsAreShownWhole() {
        WindowDriver ui;
        ui.window().resize(1280, 720);
        ui.click("Spanner");
        ui.showPage(Page::Playground);
        for (const auto& [name, column] : {std::pair("Moves", 1), {"Policy features", 0}}) {
            const auto& table = ui.find<ui::TableView>(name);
            QVERIFY(table.wraps(column) && table.model()->rowCount() > 1);
            for (int row = 0; row < 2; ++row) {
                const QModelIndex cell = table.model()->index(row, column);
                const QRect room = table.visualRect(cell);
                QVERIFY(room.contains(
                    table.fontMetrics().boundingRect(room, Qt::TextWordWrap, cell.data().toString())));
            }
        }
    }

    void everyChoiceAndOneChoiceAreCountedOnTheSameProblems() {
        WindowDriver ui;
        ui.click("Spanner");
        ui.openPaths({casePath("walks-past/spanner.policy")});
        VERIFY_HAS(ui.text("Analysis"),
                   "Training. It solves 0 of 6 problems. That is with every choice that the "
                   "rules allow. Following one choice at each step, it solves 6 of the same 6.");
        ui.find<QTabWidget>("Playground").setCurrentIndex(1);
        ui.click("Generate some");
        VERIFY_HAS(ui.text("Coverage"), "Solved 8 of 8, following one choice");
        VERIFY_HAS(ui.text("Analysis"), "Tested. It solves 0 of 8 problems.");
        VERIFY_HAS(ui.text("Analysis"), "it solves 8 of the same 8.");
    }

    void anOpenedProblemIsAnalysed() {
        const Scratch scratch;
        WindowDriver ui;
        ui.click("Gripper");
        ui.showPage(Page::Playground);
        // The learned policy fetches balls from the hall only.
        ui.answerNextDialog(scratch.write(
            "back.pddl", "(define (problem back) (:domain gripper) (:objects ball1 - ball left - hand)"
                         "(:init (robot-in hall) (free left) (at ball1 store)) (:goal (at ball1 hall)))"));
        ui.click("Open a problem");
        ui.click("Let the policy play to its end");
        VERIFY_HAS(ui.text("Player status"), "Stuck");
        VERIFY_HAS(ui.text("Analysis"), "✗ Opened. It solves 0 of 1 problem. It is stuck in back");
    }
};

GENEX_TEST(PlaygroundTest)

} // namespace genex::test

#include "playground_test.moc"
