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

    void aKeywordOutOfPlaceIsNoPredicate_data() {
        addSlipColumns();
        const char* const deletes = "(not (lies ?g ?s)) (not (vacant ?c))";
        QTest::newRow("not and") << deletes << "(not (and (lies ?g ?s) (vacant ?c)))"
                                 << "write one 'not' for each";
        QTest::newRow("not of two") << deletes << "(not (lies ?g ?s) (vacant ?c))"
                                    << "write one 'not' for each";
        QTest::newRow("not forall") << deletes << "(not (forall (?x) (vacant ?x)))"
                                    << "put it around the atom itself";
        QTest::newRow("or in an effect")
            << deletes << "(or (lies ?g ?s) (vacant ?c))" << "an action for each case";
        QTest::newRow("exists in an effect")
            << deletes << "(exists (?x) (vacant ?x))" << "make it a parameter";
        QTest::newRow("if in an effect")
            << deletes << "(if (lies ?g ?s) (vacant ?c))" << "(when CONDITION EFFECT)";
        QTest::newRow("a bare not") << deletes << "not (vacant ?c)" << "'not' needs parentheses of its own";
        QTest::newRow("when in a condition")
            << "(aisle ?a ?b))" << "(when (vacant ?c) (aisle ?a ?b)))" << "(imply CONDITION";
        QTest::newRow("an inequality") << "(aisle ?a ?b))" << "(!= ?a ?b))" << "(not (= A B))";
        QTest::newRow("a cost in a condition")
            << "(aisle ?a ?b))" << "(increase (total-cost) 1))" << "belongs in an effect";
        QTest::newRow("a type in an atom") << "(aisle ?a ?b))" << "(aisle ?a ?b - spot))" << "have no types";
        QTest::newRow("forall in init") << "(vacant trolley)" << "(forall (?c) (vacant ?c))" << "one by one";
        QTest::newRow("goal in init") << "(vacant trolley)" << "(:goal (vacant trolley))" << "')' before it";
        QTest::newRow("objects in a domain")
            << "(:types" << "(:objects till) (:types" << "a domain has ':constants'";
        QTest::newRow("types in a problem")
            << "(:objects" << "(:types box) (:objects" << "belongs in the domain";
    }

    void aKeywordOutOfPlaceIsNoPredicate() {
        QFETCH(QString, message);
        const InputError error = errorOf(shopOfThisRow);
        VERIFY_HAS(error.message(), message);
        QCOMPARE(error.kind(), InputError::Kind::Malformed);
    }

    void anotherDialectIsNamed_data() {
        addSlipColumns();
        const char* const effect = ":effect (and (not (cart-at ?c ?a)) (cart-at ?c ?b))";
        QTest::newRow("observe") << effect << ":observe (cart-at ?c ?b)" << "a sensing action";
        QTest::newRow("oneof") << effect << ":effect (oneof (cart-at ?c ?b) (and))" << "nondeterministic";
        QTest::newRow("at end") << effect << ":effect (at end (cart-at ?c ?b))" << "the temporal 'at end'";
        QTest::newRow("a bare counter") << effect << ":effect (increase steps 1)" << "the numeric effect";
        QTest::newRow("a method") << "(:action roll" << "(:method roll" << "hierarchical";
        QTest::newRow("unknown") << "(vacant trolley)" << "(unknown (vacant trolley))"
                                 << "uncertain initial state";
        QTest::newRow("always") << "(lies jam s3)" << "(always (lies jam s3))" << "trajectory constraint";
    }

    void anotherDialectIsNamed() {
        QFETCH(QString, message);
        const InputError error = errorOf(shopOfThisRow);
        VERIFY_HAS(error.message(), message);
        QCOMPARE(error.kind(), InputError::Kind::Unsupported);
    }

    void anActionThatUndoesItselfGetsAWarning_data() {
        addSlipColumns();
        const char* const move = "(not (cart-at ?c ?a)) (cart-at ?c ?b)";
        QTest::newRow("the wrong delete") << move << "(not (cart-at ?c ?b)) (cart-at ?c ?b)"
                                          << ":9:18: warning: 'roll' adds and deletes (cart-at ?c ?b), which "
                                             "it does not require, so the delete does nothing";
        QTest::newRow("the wrong add")
            << move << "(not (cart-at ?c ?a)) (cart-at ?c ?a)" << "so it changes nothing";
        QTest::newRow("a conditional delete")
            << move << "(when (vacant ?c) (not (cart-at ?c ?b))) (cart-at ?c ?b)" << "does nothing";
        QTest::newRow("a contradiction")
            << "(aisle ?a ?b))" << "(not (cart-at ?c ?a)))" << ":8:19: warning: 'roll' requires both";
        QTest::newRow("a conditional add")
            << move << "(not (cart-at ?c ?b)) (when (vacant ?c) (cart-at ?c ?b))" << "";
        QTest::newRow("a resource in use")
            << move << "(not (aisle ?a ?b)) (aisle ?a ?b) (cart-at ?c ?b)" << "";
    }

    void anActionThatUndoesItselfGetsAWarning() {
        QFETCH(QString, message);
        const Warnings warnings = shopOfThisRow()->domain().warnings;
        QCOMPARE(warnings.size(), message.isEmpty() ? 0U : 1U);
        if (!warnings.empty()) {
            VERIFY_HAS(warnings[0].text, message);
        }
    }
};

GENEX_TEST(ModellingSlipsTest)

} // namespace genex::test

#include "modelling_slips_test.moc"
