#include "core/runs/run_file.h"
#include "tests/programs/program.h"

#include <QDir>

#include <sys/stat.h>

#include <csignal>

namespace genex::test {

class CommandLineTest : public QObject {
    Q_OBJECT
    Scratch scratch_;
    /// A pool so large that only a limit or a signal ends the work.
    QString endless_ = "learn --example post --strategy paper --grammar rich --complexity 40 --depth 9 "
                       "--max-features 100000000 --json ";

    Ended genex(const QString& arguments) const {
        return runProgram(genexProgram, QProcess::splitCommand(arguments), scratch_.path());
    }

private Q_SLOTS:
    void initTestCase() {
        scratch_.writeExample("gripper");
        scratch_.writeExample("blocks-clear");
        scratch_.write("gripper.policy", gripperPolicy);
    }

    void inventsFeaturesUnlessDlplanMustReadThem() {
        scratch_.writeExample("couriers");
        const auto learning =
            genex("learn --example couriers --strategy regression --policy c.policy --json").json();
        QVERIFY(learning["has_queries"] == true && learning["pool"] == 0);
        QVERIFY(scratch_.read("c.policy").startsWith("; DLPlan cannot read this policy"));
        QCOMPARE(genex("check c.policy couriers/domain.pddl couriers").code, 0);
        const auto coverage =
            genex("test c.policy couriers/domain.pddl couriers/p01.pddl couriers/p01.pddl --json").json();
        QVERIFY(coverage["max_length"] == 8 && coverage["total_length"] == 8 * coverage["solved"].get<int>());
        VERIFY_HAS(genex("test c.policy couriers/domain.pddl couriers/p01.pddl").output,
                   "plans have 8 actions in all");
        for (const char* misfit : {"--strategy regression", "--feature \"(count (?c) (free ?c))\""}) {
            const Ended refusal = genex(QString("learn --example couriers --dlplan ") + misfit);
            QCOMPARE(refusal.code, 2);
            VERIFY_HAS(refusal.errors, "which DLPlan cannot read");
        }
    }

    void generatesForecastsAndFallsBack() {
        const Sources tiny = tinySources("ferry");
        scratch_.write("tiny/domain.pddl", tiny.domain.text);
        std::ranges::for_each(tiny.problems, [&](const Source& problem) {
            scratch_.write("tiny/" + asQt(problem.name), problem.text);
        });
        const Ended making =
            genex("generate tiny/domain.pddl tiny --count 5 --scale 4 --output larger --json");
        QVERIFY(making.code == 0 && making.json()["count"] == 5 &&
                QDir(scratch_.path("larger")).entryList({"*.pddl"}).size() == 5);
        for (const char* scale : {"0.5", "nan", "many"}) {
            QCOMPARE(genex(QString("generate tiny/domain.pddl tiny --output larger --scale ") + scale).code,
                     2);
        }
        QCOMPARE(genex("generate tiny/domain.pddl larger --count 5 --output larger").code, 2);

        const auto doubtful = genex("learn tiny/domain.pddl tiny --strategy layers --policy tiny.policy "
                                    "--save-practice kept --json")
                                  .json();
        QVERIFY(doubtful["generalization"] == "doubtful");
        const QString failed =
            "kept/" + asQt(doubtful["generalization_evidence"]["problem_to_add"]["name"].get<std::string>()) +
            ".pddl";
        QCOMPARE(genex("solve tiny.policy tiny/domain.pddl " + failed).code, 12);
        const Ended helped = genex("solve tiny.policy tiny/domain.pddl --fallback --json " + failed);
        QVERIFY(helped.code == 0 && helped.json()["outcome"] == "assisted" &&
                !helped.json()["planner_steps"].empty());
        const Ended tested = genex("test tiny.policy tiny/domain.pddl --fallback --json " + failed);
        QVERIFY(tested.code == 0 && tested.json()["solved"] == 0 && tested.json()["assisted"] == 1);
        QVERIFY(genex("learn tiny/domain.pddl tiny --no-practice --json")
                    .json()["generalization_evidence"]["practice"]["made"] == 0);
    }

    void tellsOfTheFirstPolicyAndCanEndThere() {
        const Ended whole = genex("learn gripper/domain.pddl gripper --json");
        VERIFY_HAS(whole.errors, "Looking for a simpler one; --first ends here.");
        QVERIFY(whole.json()["first_policy_seconds"] < whole.json()["seconds"] &&
                whole.json()["attempts"] > 1);
        const Ended first = genex("learn gripper/domain.pddl gripper --first --json --policy first.policy");
        QVERIFY(first.code == 0 && first.json()["attempts"] == 1 &&
                first.json()["generalization"] == "likely");
        QCOMPARE(genex("check first.policy gripper/domain.pddl gripper").code, 0);
    }

    void learnsChecksSolvesTestsAndReports() {
        const Ended learning = genex("learn gripper/domain.pddl gripper --strategy paper --json --policy "
                                     "\"my policy é\" --run a.genex.json");
        QCOMPARE(learning.code, 0);
        for (const char* key : {"instances", "pool", "outer", "inner", "good", "bad", "subsets", "features",
                                "rules", "seconds"}) {
            QVERIFY2(learning.json().at(key).is_number(), key);
        }
        QVERIFY(learning.json()["outcome"] == "solved" && learning.json()["verification"] == "proved");
        VERIFY_HAS(genex("check \"my policy é\" gripper/domain.pddl gripper").output, "1-stratified");
        QCOMPARE(genex("examples gripper --size 50 --output large.pddl").code, 0);
        QCOMPARE(genex("solve \"my policy é\" gripper/domain.pddl large.pddl --plan-file large.plan").code,
                 0);
        const auto large = generatedTask("gripper", 50, 0);
        QVERIFY(large->isGoal(stateAfter(*large, scratch_.read("large.plan").toStdString())));
        const auto coverage =
            genex("test gripper.policy gripper/domain.pddl gripper large.pddl --json").json();
        QVERIFY(coverage["total"] == 6 && coverage["solved"] == 6 && coverage["max_width"] == 0 &&
                coverage["mean_width"] == 0);
        QCOMPARE(genex("report a.genex.json --output a.html").code, 0);
        VERIFY_HAS(scratch_.read("a.html"), "<svg");
        VERIFY_HAS(genex("features --example gripper --complexity 2").output,
                   "n_count(r_primitive(holds,0,1))");
        VERIFY_HAS(genex("inspect gripper/domain.pddl large.pddl").output, "54 objects");
    }

    void explainsAnyPolicyWithOrWithoutProblems() {
        QCOMPARE(genex("learn --example delivery --policy told.policy").code, 0);
        const auto told = genex("explain told.policy --example delivery --json").json();
        QVERIFY(told["features"][0]["name"] == "parcels-not-at-goal" && told["saw_all_states"] == true);
        QVERIFY(told["features"][0]["reading"] == "the number of parcels that are not at their goal");
        QVERIFY(told["rules"][0]["actions"] == nlohmann::json::array({"drive"}));
        VERIFY_HAS(told["rules"][0]["reading"].get<std::string>(), "drive toward the nearest parcel");
        QCOMPARE(genex("examples delivery --output told").code, 0);
        const auto bare = genex("explain told.policy told/domain.pddl --json").json();
        QVERIFY(bare["rules"][0]["actions"].empty() && bare["saw_all_states"] == false);
        VERIFY_HAS(genex("explain told.policy told/domain.pddl told --formulas").output, "↦");
    }

    void drawsAProblemAndAFilm() {
        const QString files = "draw gripper/domain.pddl gripper/p02.pddl ";
        const auto still = genex(files + "--output a.svg --json").json();
        QVERIFY(still["kind"] == "scene" && still["map"] == "rooms" && still["stacks"] == false &&
                still["shown"] == 1);
        QVERIFY(scratch_.read("a.svg").contains("ball1") && !scratch_.read("a.svg").contains("<animate"));
        QCOMPARE(genex("plan gripper/domain.pddl gripper/p02.pddl --plan-file p02.plan").code, 0);
        QCOMPARE(genex(files + "--plan p02.plan --output film.svg").code, 0);
        VERIFY_HAS(scratch_.read("film.svg"), "<animateTransform");
        QVERIFY(genex("draw blocks-clear/domain.pddl blocks-clear/p03.pddl --output a.svg --json")
                    .json()["stacks"] == true);
        const auto graph = runProgram(genexProgram, {"draw", casePath("worlds/gossip/domain.pddl"),
                                                     casePath("worlds/gossip/p01.pddl"), "--output",
                                                     scratch_.path("a.svg"), "--json"})
                               .json();
        QVERIFY(graph["kind"] == "graph" && graph["map"] == "none" && graph["shown"] == 1);

        scratch_.write("bad.plan", "(fly away)");
        const Ended refused = genex(files + "--plan bad.plan --output b.svg");
        QVERIFY(refused.code == 31 && refused.errors.contains("bad.plan:1") &&
                !QFile::exists(scratch_.path("b.svg")));
        QCOMPARE(genex(files + "--plan p02.plan --output p02.plan").code, 2);
        VERIFY_HAS(genex(files + "--output a.png").errors, "writes SVG");
    }

    void warningsHaveTheirPlaceAndLeaveTheExitCodeAlone() {
        const QString policy = casePath("dlplan-type-name/a.policy");
        const QStringList files{casePath("other-domain-name/domain.pddl"),
                                casePath("other-domain-name/p.pddl")};
        for (const QStringList& command : std::vector<QStringList>{{"learn"},
                                                                   {"inspect"},
                                                                   {"plan"},
                                                                   {"features"},
                                                                   {"check", policy},
                                                                   {"solve", policy},
                                                                   {"test", policy}}) {
            const Ended ended = runProgram(genexProgram, command + files + QStringList{"--json"});
            QCOMPARE(ended.code, 0);
            QCOMPARE(ended.errors.count("p.pddl:1:32: warning: "), 1);
            QCOMPARE(ended.json().at("warnings").at(0).at("column").get<int>(), 32);
        }
    }

    void exitCodesTellTheEnding_data() {
        QTest::addColumn<int>("code");
        QTest::addColumn<QString>("says");
        const Sources gripper = exampleNamed("gripper").sources();
        scratch_.write("handless.pddl", edited(gripper.problems[0].text, "(free left) (free right)", ""));
        scratch_.write("typo.pddl", edited(gripper.problems[0].text, "robot-in", "robot-on"));
        scratch_.write("timed.pddl", edited(gripper.domain.text, ":action", ":durative-action"));
        scratch_.write("loops.policy", loopingBlocksPolicy());
        QTest::newRow("--version") << 0 << "genex 0.";
        QTest::newRow("learn --help") << 0 << "Examples:";
        QTest::newRow("learn --example gripper --strategy fast") << 2 << "auto|paper";
        QTest::newRow("learn gripper/domain.pddl gripper --policy gripper/p01.pddl")
            << 2 << "would be overwritten";
        QTest::newRow("plan gripper/domain.pddl gripper/p01.pddl") << 0 << "; cost = 3 (unit cost)";
        QTest::newRow("plan gripper/domain.pddl handless.pddl") << 11 << "Proved unsolvable";
        QTest::newRow("plan gripper/domain.pddl gripper/p05.pddl --planner-states 2") << 12 << "Gave up";
        QTest::newRow("solve gripper.policy gripper/domain.pddl handless.pddl") << 12 << "(robot-in hall)";
        QTest::newRow("check loops.policy blocks-clear/domain.pddl blocks-clear") << 12 << "It loops in";
        QTest::newRow("learn --example warehouse") << 12 << "Edge (invisible)";
        QTest::newRow("learn --example chores --cures") << 12 << "Solved with 2 rules";
        QTest::newRow("learn gripper/domain.pddl gripper typo.pddl") << 31 << "did you mean 'robot-in'";
        QTest::newRow("learn gripper/domain.pddl gripper typo.pddl --strategy paper --skip-bad-problems")
            << 0 << "typo.pddl:";
        QTest::newRow("inspect gripper/p01.pddl gripper/domain.pddl") << 31 << "give the domain first";
        QTest::newRow("inspect nowhere.pddl") << 31 << "cannot be read";
        QTest::newRow("inspect timed.pddl") << 34 << "timed.pddl:8:";
    }

    void exitCodesTellTheEnding() {
        QFETCH(int, code);
        QFETCH(QString, says);
        const Ended ended = genex(QTest::currentDataTag());
        VERIFY_HAS(ended.output + ended.errors, says);
        QCOMPARE(ended.code, code);
    }

    void aFailureNamesItsKindInJson() {
        QVERIFY(genex("learn --example warehouse --json").json()["diagnosis"]["kind"] == "invisible");
    }

    void aLimitKeepsTheRun() {
        for (const auto& [limit, code, outcome] : {std::tuple("--time-limit 0.2s", 23, Outcome::Timeout),
                                                   std::tuple("--memory-limit 60M", 22, Outcome::Memory)}) {
            const Ended ended = genex(endless_ + limit + " --run cut.genex.json");
            QCOMPARE(ended.code, code);
            QVERIFY(ended.json()["outcome"] == nameOf(outcome));
            QCOMPARE(loadRun(scratch_.path("cut.genex.json").toStdString()).result()->outcome, outcome);
        }
    }

    void workThatHeedsNoLimitIsEnded() {
        // Nobody ever writes into the pipe, so reading it never returns.
        QCOMPARE(::mkfifo(qPrintable(scratch_.path("pipe.pddl")), S_IRWXU), 0);
        const Ended ended = genex("plan gripper/domain.pddl pipe.pddl --time-limit 0.1s --json");
        QCOMPARE(ended.code, 23);
        QVERIFY(ended.json()["error"] == "genex: the time limit was reached");
        QCOMPARE(genex("examples delivery --size 100000 --output large.pddl --memory-limit 30M").code, 22);
    }

    void aTestModeTellsTheLongestStretchWithoutACheckpoint() {
        qputenv("GENEX_CHECKPOINT_GAPS", "1");
        const Ended ended = genex(endless_ + "--time-limit 0.3s");
        qunsetenv("GENEX_CHECKPOINT_GAPS");
        QCOMPARE(ended.code, 23);
        VERIFY_HAS(ended.errors, "longest stretch without a checkpoint: ");
        VERIFY_HAS(ended.errors, "genex(+0x");
    }

    void planAndLearnSayWhyThereIsNoPlan() {
        const QString files = casePath("plan-gives-no-reason/domain.pddl") + " " +
                              casePath("plan-gives-no-reason/problem.pddl");
        VERIFY_HAS(genex("plan " + files).output, "Add (vacant trolley) to :init.");
        for (const auto& [command, code] : {std::pair("plan ", 11), std::pair("learn ", 12)}) {
            const Ended ended = genex(command + files + " --json");
            QCOMPARE(ended.code, code);
            const auto why = ended.json()["why_unsolvable"];
            QVERIFY(why["goals"] == nlohmann::json::array({"(lies tea s3)", "(lies jam s3)"}));
            QVERIFY(why["missing_facts"] == nlohmann::json::array({"(vacant trolley)"}));
            QVERIFY(why["chains"][0].back()["needs"] == "(vacant trolley)");
        }
    }

    void aSignalKeepsTheRun() {
        for (const int signal : {SIGINT, SIGTERM}) {
            QProcess process;
            process.start(genexProgram, QProcess::splitCommand(endless_)
                                            << "--run" << scratch_.path("stopped.genex.json"));
            // The signals that a process handles are listed as a hexadecimal mask.
            const auto isHandled = [&] {
                return (readText("/proc/" + QString::number(process.processId()) + "/status")
                                .section("SigCgt:", 1)
                                .section('\n', 0, 0)
                                .toULongLong(nullptr, 16) >>
                            (SIGTERM - 1) &
                        1U) != 0;
            };
            QVERIFY(process.waitForStarted());
            QTRY_VERIFY_WITH_TIMEOUT(isHandled(), 60'000);
            ::kill(static_cast<pid_t>(process.processId()), signal);
            QVERIFY(endOf(process).json()["outcome"] == "Stopped");
            QCOMPARE(loadRun(scratch_.path("stopped.genex.json").toStdString()).result()->outcome,
                     Outcome::Stopped);
        }
    }

    void aSaveThatFailsHalfwayLeavesTheOldFileWhole() {
        const QString old = scratch_.write("full/run.genex.json", "the old run");
        const Ended ended =
            runProgram("bash", {"-c", "ulimit -f 1; exec \"$0\" learn --example gripper --run \"$1\"",
                                genexProgram, old});
        QCOMPARE(ended.code, 31);
        VERIFY_HAS(ended.errors, "cannot be written");
        VERIFY_HAS(ended.output, "Solved");
        QCOMPARE(readText(old), "the old run");
        QCOMPARE(QDir(scratch_.path("full")).entryList(QDir::Files | QDir::Hidden).size(), 1);
    }
};

GENEX_TEST(CommandLineTest)

} // namespace genex::test

#include "command_line_test.moc"
