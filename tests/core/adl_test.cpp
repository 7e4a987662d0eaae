#include "core/planning/planner.h"
#include "tests/support/fixtures.h"

namespace genex::test {
namespace {

/// Three things, of which a is red and b is red and big, with links from a to b and from b to c.
TaskPointer thingsWith(const std::string& definitions, const std::string& goal = "(done a)") {
    return taskOf("(define (domain d) (:types thing ghost) (:predicates (red ?x) (big ?x) (link ?x ?y) (done "
                  "?x) (far ?x ?y) (lone ?x)) " +
                      definitions + ")",
                  "(define (problem p) (:domain d) (:objects a b c - thing) (:init (red a) (red b) (big b) "
                  "(link a b) (link b c)) (:goal " +
                      goal + "))");
}

} // namespace

class AdlTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void conditionsMeanWhatTheySay_data() {
        QTest::addColumn<QString>("condition");
        QTest::addColumn<QString>("holdsFor");
        QTest::newRow("not") << "(not (red ?x))" << "c";
        QTest::newRow("or") << "(or (big ?x) (not (red ?x)))" << "bc";
        QTest::newRow("imply") << "(imply (red ?x) (big ?x))" << "bc";
        QTest::newRow("not and") << "(not (and (red ?x) (big ?x)))" << "ac";
        QTest::newRow("exists") << "(exists (?y - thing) (link ?y ?x))" << "bc";
        QTest::newRow("not exists") << "(not (exists (?y - thing) (link ?x ?y)))" << "c";
        QTest::newRow("forall") << "(forall (?y - thing) (imply (link ?x ?y) (big ?y)))" << "ac";
        QTest::newRow("equality") << "(forall (?y - thing) (or (= ?x ?y) (red ?y)))" << "c";
        QTest::newRow("nested")
            << "(exists (?y - thing) (and (link ?x ?y) (forall (?z - thing) (not (link ?y ?z)))))" << "b";
        QTest::newRow("shadowing") << "(and (red ?x) (exists (?x - thing) (not (red ?x))))" << "ab";
        QTest::newRow("forall over nothing") << "(forall (?g - ghost) (big ?g))" << "abc";
        QTest::newRow("exists over nothing") << "(exists (?g - ghost) (not (big ?g)))" << "";
    }

    void conditionsMeanWhatTheySay() {
        QFETCH(QString, condition);
        QFETCH(QString, holdsFor);
        const auto task = thingsWith("(:action do :parameters (?x - thing) :precondition " +
                                     condition.toStdString() + " :effect (done ?x))");
        QCOMPARE(applicableActions(*task, task->initialState()).remove("(do ").remove(')').remove(' '),
                 holdsFor);
    }

    void conditionalEffectsReadTheStateBefore() {
        const auto task = thingsWith("(:action flip :effect (forall (?x - thing) (and (when (red ?x) (not "
                                     "(red ?x))) (when (not (red ?x)) (red ?x)))))");
        QCOMPARE(atomsText(*task, stateAfter(*task, "(flip)")), "(red c)");
    }

    void universalEffectsNestAndTheAddWins() {
        const auto task = thingsWith("(:action shift :effect (forall (?x - thing) (when (red ?x) (and (not "
                                     "(red ?x)) (forall (?y - thing) (when (link ?x ?y) (red ?y)))))))");
        QCOMPARE(atomsText(*task, stateAfter(*task, "(shift)")), "(red b) (red c)");
    }

    void derivedPredicatesRecurseAndNegateLowerStrata() {
        const auto task = thingsWith(
            "(:derived (lone ?x) (not (exists (?y) (far ?x ?y)))) (:derived (far ?x ?y) (or (link ?x ?y) "
            "(exists (?z) (and (link ?x ?z) (far ?z ?y)))))"
            "(:action cut :parameters (?x ?y) :precondition (link ?x ?y) :effect (not (link ?x ?y)))",
            "(lone a)");
        QCOMPARE(atomsText(*task, task->initialState()),
                 "(far a b) (far a c) (far b c) (link a b) (link b c) (lone c)");
        QCOMPARE(atomsText(*task, stateAfter(*task, "(cut b c)")), "(far a b) (link a b) (lone b) (lone c)");
        QCOMPARE(Planner(task).solve(task->initialState(), {}, Control::none()).plan.size(), 1U);
    }

    void aPredicateCannotBeDerivedFromItsOwnNegation() {
        VERIFY_HAS(errorOf([] { thingsWith("(:derived (lone ?x) (not (lone ?x)))"); }).message(), "negation");
    }

    void plannersMeetQuantifiedAndNegativeGoals() {
        const auto task =
            thingsWith("(:action do :parameters (?x - thing) :effect (and (done ?x) (not (big ?x))))",
                       "(and (forall (?x - thing) (imply (red ?x) (done ?x))) (not (done c)) (or (big c) "
                       "(not (big b))))");
        for (const auto kind :
             {PlannerKind::Siw, PlannerKind::Bfws, PlannerKind::Optimal, PlannerKind::Greedy}) {
            const SearchResult result = Planner(task).solve(task->initialState(), {kind}, Control::none());
            QCOMPARE(result.plan.size(), 2U);
            QVERIFY(reachesGoal(*task, result.plan));
        }
    }
};

GENEX_TEST(AdlTest)

} // namespace genex::test

#include "adl_test.moc"
