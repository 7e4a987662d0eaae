#include "tests/programs/program.h"

#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>

#include <sched.h>

namespace genex::test {

class SweepTest : public QObject {
    Q_OBJECT
    Scratch scratch_;
    QString spec_;

    QStringList command(const QString& output, const QStringList& more = {}) const {
        return QStringList{"sweep", spec_, "--output", scratch_.path(output)} + more;
    }
    /// Without time and memory.
    QString tableIn(const QString& output) const {
        return scratch_.read(output + "/results.csv")
            .remove(QRegularExpression(",[^,\n]*,[^,\n]*$", QRegularExpression::MultilineOption));
    }
    QFileInfoList resultsIn(const QString& output) const {
        return QDir(scratch_.path(output + "/cells")).entryInfoList({"*.[0-9].json"});
    }

    void interruptAndResume(const QString& output, const QStringList& flags) {
        QProcess process;
        process.start(genexProgram, command(output, flags));
        QTRY_VERIFY_WITH_TIMEOUT(!resultsIn(output).isEmpty(), 300'000);
        process.terminate();
        endOf(process);
        const QFileInfo first = resultsIn(output).at(0);
        const QDateTime written = first.lastModified();
        const Ended resumed = runProgram(genexProgram, command(output, flags));
        QVERIFY2(resumed.code == 0, qPrintable(resumed.errors));
        QCOMPARE(QFileInfo(first.filePath()).lastModified(), written);
        QCOMPARE(tableIn(output), tableIn("local"));
    }

private Q_SLOTS:
    void initTestCase() {
        scratch_.writeExample("ferry");
        scratch_.write("ferry/test/large.pddl", exampleNamed("ferry").generate(30, 0).text);
        spec_ = scratch_.write(
            "the grid.json",
            "{\"domains\": [\"ferry\", {\"example\": \"warehouse\", \"name\": \"=w,1\"}, {\"example\": "
            "\"blocksworld\"}], \"settings\": [{\"strategy\": \"layers\", \"grammar\": \"paper\", "
            "\"complexity\": 12}], \"seeds\": [0, 1], \"memory_limit\": \"1500M\"}");
        QCOMPARE(runProgram(genexProgram, command("local")).code, 0);
    }

    void collectsEveryCell() {
        const QStringList rows = tableIn("local").trimmed().split('\n');
        QCOMPARE(rows.size(), 7);
        QVERIFY2(rows[1].startsWith("ferry,layers,0,solved,") && rows[1].contains(",proved,") &&
                     rows[1].endsWith(",1"),
                 qPrintable(rows[1]));
        QVERIFY2(rows[4].startsWith("\"'=w,1\",layers,1,Edge,"), qPrintable(rows[4]));
        VERIFY_HAS(scratch_.read("local/results.md"), "| blocksworld | layers | 1 |");
    }

    void resumesAfterAnInterruption() { interruptAndResume("resumed", {"--jobs", "1"}); }

    void rerunsOnlyWhatIsMissingDamagedOrChanged() {
        QFile::remove(scratch_.path("resumed/cells/ferry.layers.0.json"));
        scratch_.write("resumed/cells/ferry.layers.1.json", "{");
        QCOMPARE(runProgram(genexProgram, command("resumed", {"--collect"})).output.count("missing"), 2);
        VERIFY_HAS(runProgram(genexProgram, command("resumed")).errors, "Running 2 of 6");
        QCOMPARE(tableIn("resumed"), tableIn("local"));
        scratch_.write("ferry/test/more.pddl", exampleNamed("ferry").generate(9, 0).text);
        VERIFY_HAS(runProgram(genexProgram, command("resumed")).errors, "Running 2 of 6");
        QFile::remove(scratch_.path("ferry/test/more.pddl"));
    }

    void slurmGivesTheSameTable() {
        if (QStandardPaths::findExecutable("slurmctld", {"/usr/sbin"}).isEmpty() ||
            !qEnvironmentVariableIsSet("GENEX_TEST_SLURM")) {
            QSKIP("Set GENEX_TEST_SLURM=1 to test against a one-node Slurm. It needs root, slurmctld, "
                  "slurmd, slurm-client and munge.");
        }
        const Scratch state;
        QProcess cluster;
        const auto stop = qScopeGuard([&] {
            cluster.closeWriteChannel();
            cluster.waitForFinished();
        });
        cluster.start(GENEX_SOURCE_DIR "/tests/programs/one-node-slurm", {state.path()});
        cluster.waitForReadyRead(120'000);
        QVERIFY2(cluster.readAll().contains("ready"), cluster.readAllStandardError());
        qputenv("SLURM_CONF", state.path("slurm.conf").toUtf8());
        interruptAndResume("slurm", {"--slurm"});
        QVERIFY(QDir(scratch_.path("slurm/slurm")).entryList({"*_*.log"}).size() >= 6);
    }

    void cellsKeepToTheAllowedCores() {
        const QString spec =
            scratch_.write("pinned.json", "{\"domains\": [{\"example\": \"gripper\"}], \"settings\": "
                                          "[{\"strategy\": \"paper\"}], \"seeds\": [0, 1]}");
        const Ended ended = runProgram(
            "taskset", {"--cpu-list", QString::number(::sched_getcpu()), genexProgram, "sweep", spec});
        QCOMPARE(ended.code, 0);
        VERIFY_HAS(ended.errors, "They run 1 at a time.");
    }
};

GENEX_TEST(SweepTest)

} // namespace genex::test

#include "sweep_test.moc"
