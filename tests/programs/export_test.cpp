#include "tests/programs/program.h"

namespace genex::test {

class ExportTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void eachToolGetsItsNames() {
        const Scratch scratch;
        const QString policy =
            scratch.write("a.policy", "(:policy (:numericals (größe \"n_count(c_primitive(van_u,0))\")))");
        const auto exported = [&](const QStringList& flags) {
            return runProgram(genexProgram,
                              QStringList{"export", policy, casePath("tolls/domain.pddl")} + flags);
        };
        VERIFY_HAS(exported({}).output, "c_primitive(van,0)");
        VERIFY_HAS(exported({}).errors, "DLPlan cannot read größe");
        VERIFY_HAS(exported({"--format", "paper"}).output, "c_primitive(van_u,0)");
        QCOMPARE(exported({"--format", "latex", "--output", scratch.path("a.tex")}).errors, "");
        VERIFY_HAS(scratch.read("a.tex"), "\\textit{größe}");
        QCOMPARE(exported({"--output", policy}).code, 2);
    }

    void learningForDlplanWarnsOfItsNames() {
        const Scratch scratch;
        for (const char* file : {"domain.pddl", "p.pddl"}) {
            scratch.write(
                file, asQt(caseFile(std::string("tolls/") + file).text).replace("(at ", "(à ").toStdString());
        }
        const Ended ended = runProgram(
            genexProgram, {"learn", "domain.pddl", "p.pddl", "--dlplan", "--first", "--no-practice"},
            scratch.path());
        QCOMPARE(ended.code, 0);
        VERIFY_HAS(ended.errors, "DLPlan cannot read à");
    }
};

GENEX_TEST(ExportTest)

} // namespace genex::test

#include "export_test.moc"
