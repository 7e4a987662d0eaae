#include "tests/support/window_driver.h"
#include "ui/setup/problem_preview.h"

#include <QPlainTextEdit>

namespace genex::test {
namespace {

/// Gripper's folder in Setup, with p01 in the editor.
struct OpenFolder {
    OpenFolder() {
        ui.openPaths({scratch.writeExample("gripper")});
        ui.clickCell("Files", ui.rowWith("Files", "p01"), 0);
    }

    void typeHere(const QString& text) {
        QTest::keyClicks(&ui.find("PDDL text"), text);
        QTest::keyClick(&ui.find("PDDL text"), Qt::Key_Return);
        ui.settle();
    }
    void changeOutside() { scratch.write("gripper/p01.pddl", original + "; from outside\n"); }

    const std::string original = exampleNamed("gripper").sources().problems[0].text;
    Scratch scratch;
    WindowDriver ui;
};

} // namespace

class SetupTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aFileThatChangesOutsideIsReloaded() {
        OpenFolder open;
        open.changeOutside();
        QTRY_VERIFY_WITH_TIMEOUT(open.ui.text("PDDL text").contains("from outside"), 60'000);
        open.typeHere("; from here");
        open.ui.press(QKeySequence("Ctrl+S"));
        VERIFY_HAS(open.scratch.read("gripper/p01.pddl"), "from outside");
        VERIFY_HAS(open.scratch.read("gripper/p01.pddl"), "from here");
    }

    void aProblemWithoutAPlanIsExplainedLitAndMendedByAClick() {
        const Scratch scratch;
        scratch.write("shop/domain.pddl", caseFile("plan-gives-no-reason/domain.pddl").text);
        const std::string broken = caseFile("plan-gives-no-reason/problem.pddl").text;
        scratch.write("shop/p1.pddl", edited(broken, "(:init", "(:init (vacant trolley)"));
        scratch.write("shop/p2.pddl", edited(broken, "(lies jam s3)", ""));
        WindowDriver ui;
        ui.openPaths({scratch.path("shop")});
        VERIFY_HAS(ui.text("Setup status"), "p2: it has no plan.");
        VERIFY_HAS(ui.text("Setup status"), "which can never be taken: (vacant trolley) is not in :init");
        QVERIFY(ui.find<QAbstractButton>("Learn").isEnabled());
        const auto litObjects = [&] {
            const ui::StateDisplay& preview =
                *ui.window().findChild<ui::ProblemPreview*>()->findChild<ui::StateDisplay*>();
            QStringList names;
            preview.lightingOf(true).objects.forEach([&](std::size_t object) {
                names.append(asQt(preview.states().task->world().objects[object].name));
            });
            return names.join(' ');
        };
        QCOMPARE(litObjects(), "trolley s3 tea");

        ui.clickLink("Setup status", "Add (vacant trolley)");
        VERIFY_HAS(ui.text("PDDL text"), "(:init (vacant trolley)");
        VERIFY_HAS(ui.text("Setup status"), "2 training problems");
        QCOMPARE(litObjects(), "");
        QVERIFY(!scratch.read("shop/p2.pddl").contains("vacant"));
        QTest::keySequence(&ui.find("PDDL text"), QKeySequence::Undo);
        ui.settle();
        VERIFY_HAS(ui.text("Setup status"), "p2: it has no plan.");
    }

    void learningTakesWhatIsOnTheDiskNow() {
        OpenFolder open;
        open.ui.choose("Strategy", "paper");
        open.changeOutside();
        open.ui.click("Learn");
        VERIFY_HAS(open.ui.open().run().sources.problems[0].text, "from outside");

        // The run's own setup follows the disk too.
        open.scratch.write("gripper/p01.pddl", open.original + "; later\n");
        open.ui.trigger(ui::Command::Setup);
        open.ui.clickCell("Files", open.ui.rowWith("Files", "p01"), 0);
        VERIFY_HAS(open.ui.text("PDDL text"), "later");
    }

    void aClashLosesNeitherEdit() {
        OpenFolder open;
        open.typeHere("; from here");
        open.changeOutside();
        open.ui.answerNextDialog("Cancel");
        open.ui.click("Save");
        VERIFY_HAS(open.ui.text("Setup status"), "another program changed it");
        VERIFY_HAS(open.ui.text("PDDL text"), "from here");
        open.ui.answerNextDialog("Keep Both");
        open.ui.click("Save");
        QCOMPARE(open.scratch.read("gripper/p01.pddl"), asQt(open.original + "; from outside\n"));
        QCOMPARE(open.scratch.read("gripper/p01-mine.pddl"), asQt("; from here\n" + open.original));
        QCOMPARE(open.ui.text("Files").count("p01"), 2);
    }

    void aClashEndsAsTheUserSays() {
        for (const auto& [answer, kept, lost] : {std::tuple("Only Mine", "from here", "from outside"),
                                                 {"Reload", "from outside", "from here"}}) {
            OpenFolder open;
            open.typeHere("; from here");
            open.changeOutside();
            open.ui.answerNextDialog(answer);
            open.ui.click("Save");
            for (const QString& text : {open.scratch.read("gripper/p01.pddl"), open.ui.text("PDDL text")}) {
                QVERIFY2(text.contains(kept) && !text.contains(lost), qPrintable(text));
            }
        }
    }

    void takingOutAnEditedFileAsksFirst() {
        OpenFolder open;
        open.typeHere("; from here");
        open.ui.answerNextDialog("Save");
        open.ui.click("Take the file out of this run");
        VERIFY_HAS(open.scratch.read("gripper/p01.pddl"), "from here");
        QVERIFY(!open.ui.text("Files").contains("p01"));
    }

    void anotherDomainStartsACleanSetup() {
        WindowDriver ui;
        ui.click("Gripper");
        QVERIFY(ui.open().run().options != LearningOptions());
        ui.trigger(ui::Command::Setup);
        ui.openPaths({casePath("glued-dash")});
        QCOMPARE(ui.text("Files"), "domain | domain\np | training");
        ui.click("Playground only");
        QVERIFY(ui.open().run().options == LearningOptions());
    }

    void aWarningShowsAtItsLineAndBlocksNothing() {
        WindowDriver ui;
        ui.openPaths({casePath("object-with-two-types")});
        VERIFY_HAS(ui.text("Files"), "p | ⚠");
        VERIFY_HAS(ui.text("Setup status"), "p, line 2: 'a' is already declared");
        ui.clickLink("Setup status", "p, line 2");
        const auto& editor = ui.find<QPlainTextEdit>("PDDL text");
        QCOMPARE(editor.textCursor().blockNumber(), 1);
        QCOMPARE(editor.extraSelections().at(0).cursor.blockNumber(), 1);
        QVERIFY(ui.find("Learn").isEnabled());
    }
};

GENEX_TEST(SetupTest)

} // namespace genex::test

#include "setup_test.moc"
