#include "tests/programs/program.h"

#include <QImage>
#include <QRegularExpression>

namespace genex::test {

class InstallTest : public QObject {
    Q_OBJECT
    Scratch scratch_;

    /// The first block of a language in docs/library.md.
    static std::string documented(const QString& language) {
        return readText(GENEX_SOURCE_DIR "/docs/library.md")
            .section("```" + language + "\n", 1)
            .section("```", 0, 0)
            .toStdString();
    }

private Q_SLOTS:
    void initTestCase() {
        QCOMPARE(runProgram("cmake", {"--install", GENEX_BUILD_DIR, "--prefix", scratch_.path("usr")}).code,
                 0);
    }

    void bothProgramsLearnAwayFromTheCheckout() {
        VERIFY_HAS(
            runProgram(scratch_.path("usr/bin/genex"), {"learn", "--example", "gripper"}, scratch_.path())
                .output,
            "Solved");
        QCOMPARE(runProgram(scratch_.path("usr/bin/genex-workbench"),
                            {"--example", "gripper", "--page", "policy", "--size", "1280x720", "--screenshot",
                             "shot.png"},
                            scratch_.path())
                     .code,
                 0);
        QCOMPARE(QImage(scratch_.path("shot.png")).size(), QSize(1280, 720));
        QCOMPARE(runProgram(scratch_.path("usr/bin/genex-workbench"), {"--page", "nowhere"}).code, 2);
        for (const char* file : {"applications/genex-workbench.desktop",
                                 "icons/hicolor/scalable/apps/genex-workbench.svg", "man/man1/genex.1"}) {
            QVERIFY2(QFile::exists(scratch_.path("usr/share/") + file), file);
        }
    }

    void theManPageHasEveryCommand() {
        const QString page = scratch_.read("usr/share/man/man1/genex.1");
        const QString commands =
            runProgram(genexProgram, {"--help"}).output.section("Commands:", 1).section("\n\n", 0, 0);
        VERIFY_HAS(commands, "generate");
        for (const auto& command : QRegularExpression(R"(\n  (\w+) )").globalMatch(commands)) {
            VERIFY_HAS(page, "\n.BI " + command.captured(1) + " ");
        }
    }

    void theInstalledProgramsFindGraphviz() {
        const QString genex = scratch_.path("usr/bin/genex");
        runProgram(genex, {"learn", "--example", "gripper", "--run", "run.json"}, scratch_.path());
        QCOMPARE(runProgram(genex, {"report", "run.json", "--output", "report.html"}, scratch_.path()).code,
                 0);
        QVERIFY(scratch_.read("report.html").contains("<svg") &&
                !scratch_.read("report.html").contains("in a ring"));

        // A copy that has lost genex-layout still draws, and says how.
        QVERIFY(QFile::copy(genex, scratch_.path("genex")));
        QCOMPARE(runProgram(scratch_.path("genex"), {"report", "run.json", "--output", "report.html"},
                            scratch_.path())
                     .code,
                 0);
        VERIFY_HAS(scratch_.read("report.html"), "cannot be started");
    }

    void aLessonThatCannotBeReadEndsAScreenshotWithItsError() {
        for (const char* name : {"empty.json", "empty.lesson"}) {
            const Ended ended =
                runProgram(scratch_.path("usr/bin/genex-workbench"),
                           {scratch_.write(name, ""), "--screenshot", "shot.png"}, scratch_.path());
            QCOMPARE(ended.code, 31);
            VERIFY_HAS(ended.errors, QString(name) + ":1:1: the file is empty");
        }
    }

    void theManualsProgramBuildsAgainstThePackage() {
        scratch_.write("client/learn.cpp", documented("cpp"));
        scratch_.write("client/CMakeLists.txt", documented("cmake"));
        for (const QStringList& step :
             {QStringList{"-B", "build", "-DCMAKE_PREFIX_PATH=" + scratch_.path("usr")},
              QStringList{"--build", "build"}}) {
            const Ended ended = runProgram("cmake", step, scratch_.path("client"));
            QVERIFY2(ended.code == 0, qPrintable(ended.output + ended.errors));
        }
        const QString gripper = scratch_.writeExample("gripper");
        const Ended ended = runProgram(scratch_.path("client/build/learn"),
                                       {gripper + "/domain.pddl", gripper, gripper + "/p01.pddl"});
        VERIFY_HAS(ended.output, "(walk hall store)");
        VERIFY_HAS(runProgram(scratch_.path("client/build/learn"), {"nowhere", gripper, gripper}).errors,
                   "cannot be read");
    }
};

GENEX_TEST(InstallTest)

} // namespace genex::test

#include "install_test.moc"
