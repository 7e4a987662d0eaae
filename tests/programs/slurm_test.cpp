#include "tests/programs/program.h"

#include <QDir>

#include <csignal>
#include <unistd.h>

namespace genex::test {
namespace {

/// A sweep of seven cells, on stand-ins for Slurm's commands.
class Site {
public:
    explicit Site(const QStringList& traits = {}, const std::string& options = "") {
        QDir(scratch_.path()).mkpath("queue");
        for (const char* command : {"sbatch", "squeue", "scancel"}) {
            QFile::link(GENEX_SOURCE_DIR "/tests/programs/stand-in-slurm", scratch_.path(command));
        }
        environment_.insert("PATH", scratch_.path() + ":" + environment_.value("PATH"));
        environment_.insert("QUEUE", scratch_.path("queue"));
        for (const QString& trait : traits) {
            environment_.insert(trait.section('=', 0, 0), trait.section('=', 1));
        }
        scratch_.write("grid.json",
                       "{\"domains\": [{\"example\": \"gripper\"}], \"settings\": [{\"strategy\": "
                       "\"paper\"}], \"seeds\": [0, 1, 2, 3, 4, 5, 6], \"slurm\": [" +
                           options + "]}");
    }

    /// In a process group of its own, as a shell starts it.
    void start(QProcess& process, const QStringList& flags = {}) const {
        process.setProcessEnvironment(environment_);
        process.setChildProcessModifier([] { ::setpgid(0, 0); });
        process.start(genexProgram, QStringList{"sweep", scratch_.path("grid.json"), "--slurm"} + flags);
    }
    Ended sweep(const QStringList& flags = {}) const {
        QProcess process;
        start(process, flags);
        return endOf(process);
    }

    const Scratch& files() const { return scratch_; }
    qsizetype solvedCells() const { return scratch_.read("grid-results/results.csv").count(",solved,"); }
    qsizetype submittedTasks() const { return scratch_.read("queue/tasks").count('\n'); }
    QStringList queuedJobs() const { return QDir(scratch_.path("queue")).entryList({"*.job"}); }

private:
    Scratch scratch_;
    QProcessEnvironment environment_ = QProcessEnvironment::systemEnvironment();
};

} // namespace

class SlurmTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void everyCellRunsOnce_data() {
        QTest::addColumn<QStringList>("traits");
        QTest::addColumn<std::string>("options");
        QTest::newRow("a hidden partition") << QStringList{"SQUEUE_PARTITION=other"} << std::string();
        QTest::newRow("another cluster") << QStringList{"CLUSTER=east"} << std::string();
        QTest::newRow("squeue fails at first") << QStringList{"FAILING_SQUEUES=2"} << std::string();
        QTest::newRow("memory by the core") << QStringList() << std::string("\"--mem-per-cpu=2G\"");
        QTest::newRow("the same in two words") << QStringList() << std::string("\"--mem-per-cpu\", \"2G\"");
        QTest::newRow("a quiet sbatch") << QStringList() << std::string("\"--quiet\", \"-Q\", \"-OQ\"");
        QTest::newRow("small arrays") << QStringList{"MAX_ARRAY=3"} << std::string();
        QTest::newRow("few jobs at once") << QStringList{"MAX_JOBS=3"} << std::string();
        QTest::newRow("a full queue")
            << QStringList{"MAX_JOBS=3", "FULL=Slurm job queue full"} << std::string();
        QTest::newRow("the site's job count")
            << QStringList{"MAX_JOBS=3", "FULL=MaxJobCount limit reached"} << std::string();
    }

    void everyCellRunsOnce() {
        QFETCH(QStringList, traits);
        QFETCH(std::string, options);
        const Site site(traits, options);
        const Ended ended = site.sweep();
        QVERIFY2(ended.code == 0, qPrintable(ended.errors));
        QCOMPARE(site.solvedCells(), 7);
        QCOMPARE(site.submittedTasks(), 7);
    }

    void aSecondCallSubmitsOnlyWhatNoJobHas() {
        const Site site({"CLUSTER=east", "MAX_JOBS=4"});
        VERIFY_HAS(site.sweep({"--no-wait"}).errors, "the other 3 cells");
        VERIFY_HAS(site.sweep({"--no-wait"}).errors, "still has jobs");
        QCOMPARE(site.sweep().code, 0);
        QCOMPARE(site.submittedTasks(), 7);
    }

    void aRefusalStillLeavesTheTables() {
        const Site site({"MAX_ARRAY=0"});
        const Ended ended = site.sweep();
        QCOMPARE(ended.code, 31);
        VERIFY_HAS(ended.errors, "Invalid job array specification");
        QCOMPARE(site.files().read("grid-results/results.csv").count("missing"), 7);
    }

    void aJobThatCanNeverStartIsCancelledWithItsReason() {
        const Site site({"REASON=PartitionTimeLimit"});
        const Ended ended = site.sweep();
        QCOMPARE(ended.code, 31);
        VERIFY_HAS(ended.errors, "(PartitionTimeLimit)");
        VERIFY_HAS(ended.errors, "asks for 65 minutes");
        QCOMPARE(site.queuedJobs(), QStringList());
    }

    void aReasonThatMayPassIsToldAndWaitedOut() {
        for (const QStringList& traits :
             {QStringList{"REASON=PartitionDown"},
              QStringList{"REASON=PartitionTimeLimit", "PARTITIONS=short,long"}}) {
            const Ended ended = Site(traits).sweep();
            QCOMPARE(ended.code, 0);
            VERIFY_HAS(ended.errors, "waits, and Slurm's reason is Partition");
        }
    }

    void controlCCancelsTheJobs_data() {
        QTest::addColumn<int>("unused");
        QTest::newRow("sbatch") << 0;
        QTest::newRow("squeue") << 0;
    }

    void controlCCancelsTheJobs() {
        const Site site({"CLUSTER=east", QString("SLOW=") + QTest::currentDataTag()});
        QProcess process;
        site.start(process);
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(site.files().path("queue/busy")), 60'000);
        QCOMPARE(::kill(-static_cast<pid_t>(process.processId()), SIGINT), 0);
        site.files().write("queue/go", "");
        QCOMPARE(endOf(process).code, 12);
        QCOMPARE(site.submittedTasks(), 7);
        QCOMPARE(site.queuedJobs(), QStringList());
        VERIFY_HAS(site.files().read("grid-results/results.csv"), "missing");
    }
};

GENEX_TEST(SlurmTest)

} // namespace genex::test

#include "slurm_test.moc"
