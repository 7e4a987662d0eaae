#include "core/features/wording.h"
#include "core/support/control/parallel.h"
#include "tests/support/drawn_features.h"
#include "tests/support/evaluation.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include <QRegularExpression>

namespace genex::test {
namespace {

const char* const graphDomain = R"((define (domain d) (:types node) (:constants a - node)
  (:predicates (red ?x) (edge ?x ?y) (via ?x ?y ?z) (open))
  (:action paint :parameters (?x) :effect (and (red ?x) (open)))
  (:action cut :parameters (?x ?y) :effect (not (edge ?x ?y)))))";

/// a → b → c, and d alone. b and c are red, and the goal wants a → b and a → c.
TaskPointer tinyGraph() {
    return taskOf(graphDomain, "(define (problem p) (:domain d) (:objects b c - node d) (:init (red b) (red "
                               "c) (edge a b) (edge b c) (via a d c)) (:goal (and (edge a b) (edge a c))))");
}

const FeatureLeaves graphLeaves{.concepts = {"c_primitive(red,0)", "c_primitive(edge,1)",
                                             "c_primitive(via,2)", "c_primitive(node_u,0)",
                                             "c_primitive(edge_g,0)", "c_one_of(a)", "c_top", "c_bot"},
                                .roles = {"r_primitive(edge,0,1)", "r_primitive(edge,1,0)",
                                          "r_primitive(edge_g,0,1)", "r_primitive(via,0,2)", "r_top"},
                                .booleans = {"b_nullary(open)"}};

TaskPointer drawnGraph() {
    const std::size_t size = 1 + draw(7);
    const auto object = [&] { return " " + std::string(1, static_cast<char>('a' + draw(size))); };
    std::string objects;
    std::string atoms;
    for (std::size_t i = 0; i < size; ++i) {
        objects += " " + std::string(1, static_cast<char>('a' + i)) + (i % 2 == 0 ? " - node" : " - object");
        atoms += "(edge" + object() + object() + ")" +
                 (draw(2) == 0 ? "(red" + object() + ")" : "(via" + object() + object() + object() + ")");
    }
    return taskOf(graphDomain, "(define (problem p) (:domain d) (:objects" + objects + ") (:init " + atoms +
                                   ") (:goal (edge" + object() + object() + ")))");
}

std::vector<SampleState> firstStatesOf(const std::string& example) {
    const Run& run = learnedExample(example);
    std::vector<SampleState> sample;
    for (const auto& [problem, state] : run.lastSnapshot().pool->sample) {
        sample.push_back({run.dataset->problems[problem], state});
    }
    sample.resize(std::min<std::size_t>(sample.size(), 100));
    return sample;
}

} // namespace

class FeaturesTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aDistanceHasPathsAsLongAsItsValue() {
        const TaskPointer task = generatedTask("delivery", 4, 2);
        const Vocabulary vocabulary(task->domain());
        const std::string steps = "r_primitive(next,0,1)";
        for (const std::string& text :
             {"n_concept_distance(c_primitive(van-at,0)," + steps + ",c_primitive(at,1))",
              "n_sum_concept_distance(c_primitive(van-at,0)," + steps + ",c_primitive(at,1))",
              "n_role_distance(r_primitive(at,0,1)," + steps + ",r_primitive(at_g,0,1))",
              "n_sum_role_distance(r_primitive(at,0,1)," + steps + ",r_primitive(at_g,0,1))"}) {
            const ExpressionGraph graph(vocabulary, {parseFeature(vocabulary, text)});
            StateEvaluator evaluator(graph, *task);
            const Value value = evaluator.values(task->initialState()).at(0);
            Value length = 0;
            for (const auto& path : evaluator.witnesses(0).paths) {
                for (std::size_t i = 1; i < path.size(); ++i, ++length) {
                    const auto name = [&](ObjectId object) { return task->world().objects[object].name; };
                    VERIFY_HAS(atomsText(*task, task->world().staticAtoms),
                               "(next " + name(path[i - 1]) + " " + name(path[i]) + ")");
                }
            }
            QVERIFY(value > 0);
            QCOMPARE(length, value);
        }
    }

    void eachConstructorHasItsValue_data() {
        QTest::addColumn<Value>("value");
        const std::vector<std::pair<const char*, Value>> rows{
            {"n_count(RED)", 2},
            {"n_count(c_primitive(via,1))", 1},
            {"n_count(c_primitive(node_u,0))", 3},
            {"n_count(c_one_of(a))", 1},
            {"n_count(c_top)", 4},
            {"n_count(c_bot)", 0},
            {"n_count(c_not(c_one_of(a)))", 3},
            {"n_count(c_and(RED,c_primitive(edge,0)))", 1},
            {"n_count(c_or(RED,c_one_of(a)))", 3},
            {"n_count(c_diff(c_primitive(node_u,0),RED))", 1},
            {"n_count(c_some(EDGE,RED))", 2},
            {"n_count(c_all(EDGE,c_one_of(a)))", 2},
            {"n_count(c_equal(EDGE,WANTED))", 2},
            {"n_count(c_subset(EDGE,WANTED))", 3},
            {"n_count(c_projection(WANTED,0))", 1},
            {"n_count(r_top)", 16},
            {"n_count(r_not(EDGE))", 14},
            {"n_count(r_and(EDGE,WANTED))", 1},
            {"n_count(r_or(EDGE,WANTED))", 3},
            {"n_count(r_diff(r_top,WANTED))", 14},
            {"n_count(c_some(r_inverse(WANTED),c_top))", 2},
            {"n_count(r_compose(EDGE,EDGE))", 1},
            {"n_count(r_restrict(EDGE,RED))", 2},
            {"n_count(r_identity(RED))", 2},
            {"n_count(r_til_c(EDGE,RED))", 1},
            {"n_count(r_transitive_closure(EDGE))", 3},
            {"n_count(r_transitive_reflexive_closure(EDGE))", 7},
            {"b_nullary(open)", 0},
            {"b_empty(c_bot)", 1},
            {"b_empty(EDGE)", 0},
            {"b_inclusion(RED,c_primitive(node_u,0))", 1},
            {"b_inclusion(EDGE,WANTED)", 0},
            {"n_concept_distance(c_one_of(a),EDGE,c_primitive(via,2))", 2},
            {"n_concept_distance(RED,EDGE,c_one_of(a))", infinite},
            {"n_concept_distance(c_bot,EDGE,RED)", infinite},
            {"n_sum_concept_distance(c_one_of(a),EDGE,RED)", 3},
            {"n_role_distance(EDGE,EDGE,r_primitive(via,0,2))", 1},
            {"n_role_distance(r_primitive(via,0,1),EDGE,WANTED)", infinite},
            {"n_role_distance(EDGE,EDGE,r_identity(c_bot))", infinite},
            {"n_sum_role_distance(r_or(WANTED,r_identity(c_one_of(a))),EDGE,r_primitive(via,0,2))", 3},
            {"n_sum_role_distance(EDGE,EDGE,WANTED)", infinite},
            {"n_sum_role_distance(r_identity(c_bot),EDGE,WANTED)", infinite}};
        for (const auto& [text, value] : rows) {
            QTest::newRow(text) << value;
        }
    }

    void eachConstructorHasItsValue() {
        QFETCH(Value, value);
        const auto text = QString(QTest::currentDataTag())
                              .replace("RED", "c_primitive(red,0)")
                              .replace("EDGE", "r_primitive(edge,0,1)")
                              .replace("WANTED", "r_primitive(edge_g,0,1)")
                              .toStdString();
        const auto task = tinyGraph();
        const Vocabulary vocabulary(task->domain());
        const ExpressionGraph graph(vocabulary, {parseFeature(vocabulary, text)});
        QCOMPARE(graph.feature(0).text(), text);
        QCOMPARE(valuesOneByOne(graph, {{task, task->initialState()}})[0][0], value);
        QCOMPARE(valuesInBatch(graph, {{task, task->initialState()}})[0][0], value);
    }

    void theDrawnFeaturesLeaveNoConstructorOut() {
        std::string drawn;
        QVERIFY(holdsForAll("features are drawn", [&] { drawn += drawnFeature(graphLeaves, 4) + ","; }));
        for (const Constructor constructor : writtenConstructors()) {
            const std::string name(signatureOf(constructor).name);
            QVERIFY2(asQt(drawn).contains(QRegularExpression(asQt(name + "[(,)]"))), name.c_str());
        }
    }

    void theEvaluatorsAgree() {
        QVERIFY(holdsForAll("batch, single and incremental values are equal", [] {
            std::vector<SampleState> states;
            for (const auto& task : {drawnGraph(), drawnGraph()}) {
                states.push_back({task, task->initialState()});
                task->forEachSuccessor(task->initialState(), [&](const Action&, StateView next) {
                    states.push_back({task, {next.begin(), next.end()}});
                    return true;
                });
            }
            const Vocabulary vocabulary(states[0].task->domain());
            const std::string text = drawnFeature(graphLeaves, 4);
            const ExpressionGraph graph(vocabulary, {parseFeature(vocabulary, text)});
            const ValueTable single = valuesOneByOne(graph, states);
            expect(valuesInBatch(graph, states) == single, text);
            StateEvaluator evaluator(graph, *states[0].task);
            evaluator.values(states[0].state);
            for (std::size_t i = 1; states[i].task == states[0].task; ++i) {
                evaluator.setSuccessor(states[i].state);
                expect(evaluator.successorValue(0) == single[0][i], "as a successor: " + text);
            }
        }));
    }

    void wordsAFeature() {
        const Expression feature = parseFeature(Vocabulary(generatedTask("gripper", 1)->domain()),
                                                "n_count(c_some(r_primitive(at,0,1),c_one_of(hall)))");
        QCOMPARE(feature.complexity(), 4);

        QCOMPARE(logicNotation(feature), "|∃at.{hall}|");
    }

    void pointsAtMistakes() {
        const Vocabulary vocabulary(tinyGraph()->domain());
        const std::vector<std::tuple<const char*, int, const char*>> cases{
            {"n_count(c_primitive(rad,0))", 21, "did you mean 'red'"},
            {"n_cuont(c_top)", 1, "n_count"},
            {"n_count(c_primitive(red,1))", 25, "position 0"},
            {"n_count(c_some(c_top,c_top))", 16, "role"},
            {"n_count(c_top", 14, "')'"},
            {"c_top", 1, "n_count"}};
        for (const auto& [text, column, hint] : cases) {
            const InputError error = errorOf([&] { parseFeature(vocabulary, text); });
            VERIFY_HAS(error.message(), hint);
            QCOMPARE(error.place().column, column);
        }
    }

    void aDomainMayUseTheGoalEndingItself() {
        const auto task =
            taskOf("(define (domain d) (:predicates (p ?x) (p_g ?x)))",
                   "(define (problem q) (:domain d) (:objects a b) (:init (p_g a) (p_g b)) (:goal (p a)))");
        const Vocabulary vocabulary(task->domain());
        const ExpressionGraph graph(vocabulary, {parseFeature(vocabulary, "n_count(c_primitive(p_g,0))"),
                                                 parseFeature(vocabulary, "n_count(c_primitive(p_g_,0))")});
        QCOMPARE(valuesOneByOne(graph, {{task, task->initialState()}}), (ValueTable{{2}, {1}}));
    }

    void thePoolIsDistinctBoundedAndTheSameOnAnyThreads() {
        const auto sample = firstStatesOf("ferry");
        const Vocabulary vocabulary(sample[0].task->domain());
        const Pool pool = generatePool(vocabulary, sample, {.complexity = 10}, Control::none());
        const ValueTable values = valuesInBatch(pool.graph, sample);
        QVERIFY(pool.size() > 100 && std::ranges::is_sorted(pool.prices));
        QCOMPARE(std::set(values.begin(), values.end()).size(), pool.size());
        withThreads(1, [&] {
            const Pool alone = generatePool(vocabulary, sample, {.complexity = 10}, Control::none());
            for (std::size_t i = 0; i < pool.size(); ++i) {
                QCOMPARE(alone.graph.feature(i).text(), pool.graph.feature(i).text());
                QCOMPARE(pool.graph.feature(i).complexity(), static_cast<int>(pool.prices[i]));
            }
        });
        const Pool cut = generatePool(vocabulary, sample, {.maxFeatures = 50}, Control::none());
        QVERIFY(cut.size() <= 50 && cut.cutAt);
    }
};

GENEX_TEST(FeaturesTest)

} // namespace genex::test

#include "features_test.moc"
