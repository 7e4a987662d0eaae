#include "core/features/wording.h"
#include "core/policy/policy_text.h"
#include "tests/support/drawn_features.h"
#include "tests/support/evaluation.h"
#include "tests/support/fixtures.h"
#include "tests/support/plain_queries.h"
#include "tests/support/property.h"

#include <fmt/format.h>

namespace genex::test {
namespace {

/// hub → a → b, and c alone. The van is at the hub, p at a and q at b. Both parcels should be at b.
TaskPointer tinyDepot() {
    return taskOf(
        depotDomain,
        "(define (problem p) (:domain d) (:objects v - van p q - parcel a b c - place) (:init (at v hub) (at "
        "p a) (at q b) (road hub a) (road a b) (lane v hub b) (goal c)) (:goal (and (at p b) (at q b))))");
}

std::vector<State> successorsOf(const Task& task, StateView state) {
    std::vector<State> successors;
    task.forEachSuccessor(state, [&](const Action&, StateView next) {
        successors.emplace_back(next.begin(), next.end());
        return true;
    });
    return successors;
}

const char* const toNearestParcel =
    "(nearest (?v - van ?here ?there - place) (route (drive) (at ?v ?here) (at ?v ?there)) (and (at ?v "
    "?here) (exists (?p - parcel) (at ?p ?there))))";

} // namespace

class QueriesTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void eachKindHasItsValue_data() {
        QTest::addColumn<Value>("value");
        const std::vector<std::pair<const char*, Value>> rows{
            {"(exists (?p - parcel) (at ?p hub))", 0},
            {"(exists (?x - thing) (at ?x hub))", 1},
            {"(exists () (forall (?p - parcel) (exists (?l) (goal (at ?p ?l)))))", 1},
            {"(count (?p - parcel ?l) (and (goal (at ?p ?l)) (not (at ?p ?l))))", 1},
            {"(count (?l) (goal ?l))", 1},
            {"(count (?a ?b - place) (and))", 16},
            {"(count (?a) (exists (?b ?c) (or (road ?a ?b) (road ?c ?a))))", 3},
            {"(count (?v - van ?l) (route (drive) (at ?v hub) (at ?v ?l)))", 3},
            {toNearestParcel, 1},
            {"(nearest (?v - van ?p ?l) (route (drive) (at ?v hub) (at ?v ?l)) (goal (at ?p ?l)))", 2},
            {"(nearest (?v - van ?p ?l) (route (drive dash) (at ?v hub) (at ?v ?l)) (goal (at ?p ?l)))", 1},
            {"(nearest (?v - van ?l) (route (drive) (at ?v hub) (at ?v ?l)) (goal ?l))", infinite},
            {"(total (?v - van ?p - parcel ?l) (route (drive) (at ?v hub) (at ?v ?l)) (at ?p ?l))", 3},
            {"(total (?v - van ?l) (route (drive) (at ?v hub) (at ?v ?l)) (open))", 0},
            {"(total (?v - van ?l - place) (route (drive) (at ?v hub) (at ?v ?l)) (and))", infinite}};
        for (const auto& [text, value] : rows) {
            QTest::newRow(text) << value;
        }
    }
    void eachKindHasItsValue() {
        QFETCH(const Value, value);
        const TaskPointer task = tinyDepot();
        const Vocabulary vocabulary(task->domain());
        const ExpressionGraph graph(vocabulary, {parseFeature(vocabulary, QTest::currentDataTag())});
        QCOMPARE(valuesOneByOne(graph, {{task, task->initialState()}}), ValueTable{{value}});
        QCOMPARE(valuesInBatch(graph, {{task, task->initialState()}}), ValueTable{{value}});
    }

    /// One evaluator follows a walk and looks at every successor, so that what it remembers is put to the
    /// test.
    void queriesAgreeWithAPlainEnumeration() {
        std::size_t telling = 0;
        QVERIFY(holdsForAll("queries", [&] {
            const TaskPointer task = drawnDepot();
            const Vocabulary vocabulary(task->domain());
            std::vector<Expression> features;
            while (features.size() < 6) {
                features.push_back(parseFeature(vocabulary, drawnQuery()));
                expect(parseFeature(vocabulary, features.back().text()) == features.back(),
                       features.back().text());
            }
            // The test of whether a distance is finite takes its value from that.
            for (const Expression& feature : std::vector(features)) {
                if (FeatureQuery test = *feature.query; test.kind == FeatureQuery::Kind::Nearest) {
                    test.kind = FeatureQuery::Kind::Exists;
                    test.formula = allOf({test.formula, std::exchange(test.route, std::nullopt).value()});
                    features.push_back(featureOf(std::move(test)));
                }
            }
            const ExpressionGraph graph(vocabulary, features);
            StateEvaluator evaluator(graph, *task);
            PlainQueries plain(*task);
            State state = task->initialState();
            for (int step = 0; step < 3; ++step) {
                const auto values = evaluator.values(state);
                const auto inBatch = valuesInBatch(graph, {{task, state}});
                const auto successors = successorsOf(*task, state);
                for (std::size_t i = 0; i < features.size(); ++i) {
                    const FeatureQuery& query = *features[i].query;
                    expect(values[i] == plain.value(query, state) && inBatch[i][0] == values[i],
                           query.text());
                    telling += values[i] > 0 && values[i] != infinite ? 1 : 0;
                    for (const State& next : successors) {
                        evaluator.setSuccessor(next);
                        const Value after = plain.value(query, next);
                        expect(evaluator.falls(i) == (after < values[i]) &&
                                   evaluator.successorValue(i) == after,
                               "after a move: " + query.text());
                    }
                }
                state = successors.empty() ? state : successors[draw(successors.size())];
            }
        }));
        QVERIFY(telling > 100);
    }

    void aWitnessGivesTheQueryItsValue() {
        QVERIFY(holdsForAll("witnesses", [] {
            const TaskPointer task = drawnDepot();
            const Expression feature = parseFeature(Vocabulary(task->domain()), drawnQuery());
            const FeatureQuery& query = *feature.query;
            QueryFacts facts(*task);
            facts.set(Frame::Current, task->initialState());
            QuerySearch search(query, facts, Control::none());
            const Value value = search.value(Frame::Current);
            Value witnesses = 0;
            search.forEachWitness([&](Binding witness) {
                ++witnesses;
                expect(PlainQueries(*task).holds(query.variables, allOf(witnessedConjunctsOf(query)),
                                                 task->initialState(), witness),
                       query.text());
                expect(query.kind != FeatureQuery::Kind::Nearest ||
                           std::ssize(search.pathOf(witness)) == value + 1,
                       query.text());
                return true;
            });
            expect(query.route ? query.counts() || witnesses == (value == infinite ? 0 : 1)
                               : witnesses == value,
                   query.text());
        }));
    }

    void aQueryLightsItsObjectsAndItsRoute() {
        const TaskPointer task = tinyDepot();
        const Vocabulary vocabulary(task->domain());
        const ExpressionGraph graph(vocabulary, {parseFeature(vocabulary, toNearestParcel)});
        StateEvaluator evaluator(graph, *task);
        evaluator.setState(task->initialState());
        const auto witnesses = evaluator.witnesses(0);
        const ObjectId hub = 0;
        const ObjectId van = 1;
        const ObjectId parcel = 2;
        const ObjectId a = 4;
        QCOMPARE(witnesses.objects.indices(), (std::vector<std::size_t>{hub, van, parcel, a}));
        QCOMPARE(witnesses.paths, (std::vector<std::vector<ObjectId>>{{hub, a}}));
    }

    void aQueryHasANotation() {
        const Expression feature = parseFeature(Vocabulary(tinyDepot()->domain()), toNearestParcel);
        QCOMPARE(feature.text(), std::string(toNearestParcel));
        QCOMPARE(feature.complexity(), 4);

        QCOMPARE(asQt(logicNotation(feature)), "min (at(v,here) ⇝ at(v,there)) : at(v,here) ∧ at(p,there)");
    }

    void aBadQuerySaysWhatAndWhere_data() {
        QTest::addColumn<int>("column");
        QTest::addColumn<QString>("message");
        QTest::newRow("(cont (?p) (open))") << 1 << "did you mean 'count'?";
        QTest::newRow("(at ?p hub)") << 1 << "put a plain condition in '(exists () ...)'";
        QTest::newRow("(count (?p) (at ?q hub))") << 17 << "the variable '?q' is not declared";
        QTest::newRow("(count (?p - parcels) (open))") << 14 << "did you mean 'parcel'?";
        QTest::newRow("(count (?p) (at ?p a))") << 20 << "the object 'a' is not declared";
        QTest::newRow("(count (?p) (at ?p))") << 13 << "takes 2 arguments";
        QTest::newRow("(count (?p) (open)") << 1 << "a ')' is missing";
        QTest::newRow("(count (?p) (open)) x") << 21 << "unexpected text";
        QTest::newRow("(nearest (?p) (open))") << 1 << "(VARIABLES) ROUTE CONDITION";
        QTest::newRow("(nearest (?p) (open) (open))") << 15 << "expected '(route";
        QTest::newRow("(exists (?v) (route (driv) (at ?v hub) (at ?v hub)))")
            << 22 << "did you mean 'drive'?";
        QTest::newRow("(exists (?v) (route () (open) (open)))") << 21 << "the names of the actions";
        QTest::newRow("(exists (?v) (route (drive) (at ?v hub) (open)))") << 41 << "ends in the predicate";
        QTest::newRow("(exists () (goal (not (open))))") << 18 << "an atom of a predicate";
        QTest::newRow("(forall (?p) (open))") << 1 << "put a plain condition";
        QTest::newRow("(count (?p ?l) (at_g ?p ?l))") << 16 << "(goal (at ...))";
        QTest::newRow("(count (?p ?p) (open))") << 12 << "declared twice";
        QTest::newRow("(exists (?v) (route (load) (at ?v hub) (at ?v hub)))") << 21 << "leads nowhere";
        QTest::newRow("(exists (?v) (goal (= ?v ?v)))") << 20 << "an atom of a predicate";
    }
    void aBadQuerySaysWhatAndWhere() {
        QFETCH(const int, column);
        QFETCH(const QString, message);
        const InputError error =
            errorOf([] { parseFeature(Vocabulary(tinyDepot()->domain()), QTest::currentDataTag()); });
        VERIFY_HAS(error.message(), message);
        QCOMPARE(error.place().column, column);
    }

    void queriesStandInPoliciesAndLists() {
        const Vocabulary vocabulary(tinyDepot()->domain());
        const std::string text = "(:policy (:numericals (n \"(count (?p - parcel)\n (at ?p hub))\"))\n(:rule "
                                 "(:conditions) (:effects (:e_n_dec n))))";
        const Policy policy = parsePolicy(vocabulary, {"p", text});
        QVERIFY(policyText(policy).starts_with("; DLPlan cannot read this policy"));
        QVERIFY(parsePolicy(vocabulary, {"p", policyText(policy)}) == policy);
        const InputError error =
            errorOf([&] { parsePolicy(vocabulary, {"p", edited(text, "(at ", "(et ")}); });
        QCOMPARE(error.place(), (Place{"p", 2, 3}));
        const auto features = parseFeatureList(
            vocabulary, {"f", "(count (?p - parcel) ; :)\n (at ?p hub))\nb_nullary(open)\n"});
        QVERIFY(features.size() == 2 && features[0] == policy.features[0].expression);
    }

    void aHugeQueryCanBeStopped() {
        const TaskPointer task = generatedTask("gripper", 200);
        const Vocabulary vocabulary(task->domain());
        const ExpressionGraph graph(
            vocabulary,
            {parseFeature(vocabulary, "(count (?a ?b ?c ?d ?e ?f) (or (= ?a ?b) (= ?c ?d) (= ?e ?f)))")});
        Control control;
        control.stop();
        QVERIFY_THROWS_EXCEPTION(Interrupted,
                                 StateEvaluator(graph, *task, control).values(task->initialState()));
    }
};

GENEX_TEST(QueriesTest)

} // namespace genex::test

#include "queries_test.moc"
