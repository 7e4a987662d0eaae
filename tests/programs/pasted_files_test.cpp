#include "core/pddl/problem_files.h"
#include "core/planning/plan.h"
#include "core/sweeps/sweep.h"
#include "tests/programs/program.h"

namespace genex::test {
namespace {

std::string unfenced(const std::string& file) {
    return edited(edited(caseFile("pasted-answer/" + file).text, "```pddl", ""), "```", "");
}

std::string wholeAnswer() {
    return "Here's a \"shop\" (with a cart:\n\n1) The domain, `(define (domain shop) ...)`:\n" +
           caseFile("pasted-answer/domain.pddl").text + "\n2) The problem\n" +
           caseFile("pasted-answer/p.pddl").text + "A plan (:-) is\n```\n(roll trolley s1 s2)\n```\n";
}

} // namespace

class PastedFilesTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aFenceIsPassedOver() {
        const Dataset dataset(caseSources("pasted-answer"));
        QCOMPARE(applicableActions(*dataset.problems.at(0), dataset.problems[0]->initialState()),
                 "(load trolley tea s1) (roll trolley s1 s2)");
        QVERIFY(dataset.warnings().empty());
    }

    void oneFileMayHoldBoth_data() {
        QTest::addColumn<std::string>("text");
        QTest::addColumn<int>("warnings");
        QTest::newRow("the domain first") << unfenced("domain.pddl") + unfenced("p.pddl") << 0;
        QTest::newRow("the problem first") << unfenced("p.pddl") + unfenced("domain.pddl") << 0;
        QTest::newRow("on one line")
            << asQt(unfenced("domain.pddl") + unfenced("p.pddl")).simplified().toStdString() << 0;
        QTest::newRow("with headings")
            << "Domain:\n" + unfenced("domain.pddl") + "Problem:" + unfenced("p.pddl") << 2;
        QTest::newRow("a whole answer") << wholeAnswer() << 3;
    }

    void oneFileMayHoldBoth() {
        QFETCH(std::string, text);
        QFETCH(int, warnings);
        const Scratch scratch;
        const QString file = scratch.write("both.pddl", text);
        for (const QStringList& files : {QStringList{file}, QStringList{file, file}}) {
            const Ended ended = runProgram(genexProgram, QStringList{"plan", "--planner", "optimal"} + files);
            VERIFY_HAS(ended.output, "; cost = 8 (unit cost)");
            QCOMPARE(ended.errors.count("is passed over"), warnings);
        }
        VERIFY_HAS(runProgram(genexProgram, {"inspect", file}).output, "Problem errand: 6 objects");
        VERIFY_HAS(runProgram(genexProgram, {"inspect", file, scratch.path()}).output, "Problem errand");
    }

    void aDomainAloneStillNeedsAProblem() {
        QCOMPARE(runProgram(genexProgram, {"plan", casePath("pasted-answer/domain.pddl")}).code, 2);
    }

    void errorsKeepTheirLines() {
        const auto errorIn = [](const std::string& text) { return errorOf([&] { taskOf(text, text); }); };
        QCOMPARE(errorIn(edited(wholeAnswer(), "(lies jam s3)", "(lies jam)")).place().line, 30);
        VERIFY_HAS(errorIn(edited(wholeAnswer(), "spot good)", "spot good))")).what(),
                   ":7:26: there is a ')' too many");
        VERIFY_HAS(errorIn(edited(wholeAnswer(), "spot good)", "spot good")).what(),
                   ":7:3: a ')' is missing");
        VERIFY_HAS(errorIn(wholeAnswer() + unfenced("p.pddl")).message(), "a second problem");
    }

    void notesThatQuoteAProblemAreNoProblem() {
        const Scratch scratch;
        scratch.write("README.md", wholeAnswer());
        scratch.write("p.pddl", "The problem\n" + unfenced("p.pddl"));
        QCOMPARE(readProblemSources({scratch.path().toStdString()}).size(), 1U);
    }

    void aPlanMayBeFencedOrColoured() {
        const TaskPointer task = Dataset(caseSources("tolls")).problems.at(0);
        const std::string text = "```\n\x1B[1;32m(drive van1 start left)\x1B[0m\n(drive van1 left end)\n```";
        QCOMPARE(parsePlan(*task, decodeSource("p.plan", text)).size(), 2U);
        VERIFY_HAS(errorOf([&] { parsePlan(*task, {"p.plan", ""}); }).message(), "the plan is empty");
    }

    void aListOfFeaturesMayBeFencedButNotEmpty() {
        const Scratch scratch;
        const auto poolWith = [&](const std::string& text) {
            return runProgram(genexProgram, {"features", "--example", "gripper", "--complexity", "2",
                                             "--features", scratch.write("f.txt", text)});
        };
        VERIFY_HAS(poolWith("```\n(count (?b ?r) (at ?b ?r))\n```\n").output, "(count (?b ?r) (at ?b ?r))");
        VERIFY_HAS(poolWith("").errors, "f.txt: warning: this file holds no features");
    }

    void whatJsonForbidsIsNamed() {
        for (const auto& [text, cause] : {std::pair("```json\n{}\n```", "Markdown fence"),
                                          {"// grid\n{}", "no comments"},
                                          {"{\"seeds\": [0, 1,\n]}", "no comma after the last"},
                                          {"{“seeds”: [0]}", "straight and double"}}) {
            const Source source{"grid.json", text};
            VERIFY_HAS(errorOf([&] { parseSweep(source); }).message(), cause);
        }
    }
};

GENEX_TEST(PastedFilesTest)

} // namespace genex::test

#include "pasted_files_test.moc"
