#include "core/planning/planner.h"
#include "core/scenes/drawing.h"
#include "core/scenes/scenery.h"
#include "core/support/text/escape.h"
#include "tests/support/fixtures.h"

namespace genex::test {
namespace {

/// The shop's domain and problem, with a piece of text replaced in whichever has it.
TaskPointer shopWith(const std::string& from, const std::string& to) {
    const Sources shop = caseSources("shop");
    const std::string& domain = shop.domain.text;
    const std::string& problem = shop.problems.at(0).text;
    return domain.find(from) != std::string::npos ? taskOf(edited(domain, from, to), problem)
                                                  : taskOf(domain, edited(problem, from, to));
}

void addSlipColumns() {
    QTest::addColumn<QString>("from");
    QTest::addColumn<QString>("to");
    QTest::addColumn<QString>("message");
}

TaskPointer shopOfThisRow() {
    QFETCH(QString, from);
    QFETCH(QString, to);
    return shopWith(from.toStdString(), to.toStdString());
}

bool hasAPlan(const TaskPointer& task) {
    return Planner(task).solve(task->initialState(), {}, Control::none()).solved();
}

} // namespace

class ModellingSlipsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void anUndeclaredNameGetsAdviceThatKeepsTheModel_data() {
        addSlipColumns();
        QTest::newRow("numbered") << "s1 s2 s3 - spot" << "s1 s2 - spot" << "; add 's3' to :objects";
        QTest::newRow("a short word") << "(lies jam s3)" << "(lies ham s3)" << "; add 'ham' to :objects";
        QTest::newRow("a letter dropped")
            << "(vacant trolley)" << "(vacant troley)" << "; did you mean 'trolley'?";
        QTest::newRow("in the declaration")
            << "tea jam - good" << "tee jam - good" << "; did you mean 'tee'?";
        QTest::newRow("a parameter left out")
            << "(?c - cart ?a ?b - spot)" << "(?c - cart ?a - spot)" << "; add '?b' to :parameters";
        QTest::newRow("a parameter renamed")
            << "(?c - cart ?a ?b - spot)" << "(?c - cart ?a ?z - spot)" << "; did you mean '?z'?";
        QTest::newRow("a type glued on")
            << "(?c - cart ?a ?b - spot)" << "(?a ?b - spot ?c-cart)" << "put spaces around its dash";
        QTest::newRow("no question mark") << "(aisle ?a ?b))" << "(aisle ?a b))" << "; did you mean '?b'?";
        QTest::newRow("out of its scope")
            << "(aisle ?a ?b))" << "(exists (?x) (aisle ?a ?x)) (aisle ?x ?b))" << "that binds it";
        QTest::newRow("in a goal") << "(lies jam s3)" << "(lies jam ?s)"
                                   << "; bind it with 'exists' or 'forall'";
    }

    void anUndeclaredNameGetsAdviceThatKeepsTheModel() {
        QFETCH(QString, message);
        const InputError error = errorOf(shopOfThisRow);
        QVERIFY2(asQt(error.message()).endsWith(message), error.what());
    }

    void letteredObjectsAreASeriesToo() {
        const auto problem = replaced(edited(caseFile("shop/p.pddl").text, "s2 s3 - spot", "s2 - spot"),
                                      {{"s1", "rooma"}, {"s2", "roomb"}, {"s3", "roomc"}});
        VERIFY_HAS(errorOf([&] { taskOf(caseFile("shop/domain.pddl").text, problem); }).message(),
                   "; add 'roomc' to :objects");
    }

    void factsThatNothingReadsAreLeftOut() {
        const auto task = shopWith("(lies jam s2)", "(lies jam s2) (wanted tea) (wanted milk)");
        QVERIFY(hasAPlan(task));
        QCOMPARE(task->warnings().size(), 1U);
        VERIFY_HAS(task->warnings()[0].text,
                   ":3:77: warning: the predicate 'wanted' is not declared, so its facts are left out");
        for (const char* slip : {"(leis jam s2)", "(lie jam s2)", "(lied jam s2)"}) {
            VERIFY_HAS(errorOf([&] { shopWith("(lies jam s2)", slip); }).message(), "did you mean 'lies'?");
        }
        VERIFY_HAS(errorOf([] { shopWith("(lies jam s3)", "(wanted jam)"); }).message(),
                   "'wanted' is not declared");
    }

    void anActionThatNeedsAnotherProblemsObjectIsNotTaken() {
        Sources sources = caseSources("object-of-another-problem");
        const std::string domain = sources.domain.text;
        const std::string problem = sources.problems.at(0).text;
        const auto task = taskOf(domain, problem);
        QVERIFY(hasAPlan(task));
        VERIFY_HAS(task->warnings().at(0).message, "so 'pay' cannot be taken in this problem");
        const auto firstMoves = [&](const std::string& from, const std::string& to) {
            const auto other = taskOf(edited(domain, from, to), problem);
            return applicableActions(*other, other->initialState());
        };
        QVERIFY(!firstMoves("(lies ?g till)\n    :effect (paid ?g)", "() :effect (lies ?g till)")
                     .contains("pay"));
        VERIFY_HAS(firstMoves("(lies ?g till)", "(not (lies ?g till))"), "(pay jam) (pay tea)");

        VERIFY_HAS(errorOf([&] { taskOf(domain, edited(problem, "jam s3", "jam till")); }).message(),
                   "add 'till' to :objects");
        VERIFY_HAS(errorOf([&] { taskOf(domain, edited(problem, "s3 - spot", "s3 til - spot")); }).message(),
                   "did you mean 'til'?");

        sources.problems.push_back({"q.pddl", replaced(problem, {{"s3", "till"}})});
        QVERIFY(learned(sources, {.strategy = Strategy::Regression}).result()->solved());
        const auto stage = Scenery({task}).stageOf(task, Control::none());
        QVERIFY(!asQt(drawProblem(*stage, {}, Control::none()).svg).contains("till"));
    }
};

GENEX_TEST(ModellingSlipsTest)

} // namespace genex::test

#include "modelling_slips_test.moc"
