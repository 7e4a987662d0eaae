#include "core/narration/outcome.h"
#include "core/pddl/parser.h"
#include "core/pddl/problem_files.h"
#include "core/planning/planner.h"
#include "core/policy/coverage.h"
#include "core/policy/policy_text.h"
#include "core/policy/termination.h"
#include "core/scenes/drawing.h"
#include "core/scenes/scenery.h"
#include "tests/support/evaluation.h"
#include "tests/support/fixtures.h"

#include <QDir>
#include <nlohmann/json.hpp>

// Against public benchmarks and DLPlan's output, which are not part of this project.

namespace genex::test {
namespace {

std::string dataPath(const std::string& relative) {
    return GENEX_DATA_DIR "/" + relative;
}

void addRowForEach(const char* folder, QDir::Filters kinds) {
    QTest::addColumn<std::string>("path");
    const auto entries = QDir(asQt(dataPath(folder))).entryInfoList(kinds | QDir::NoDotAndDotDot);
    QVERIFY2(!entries.isEmpty(), folder);
    for (const QFileInfo& entry : entries) {
        QTest::newRow(qPrintable(entry.completeBaseName())) << entry.filePath().toStdString();
    }
}

std::vector<SampleState> statesIn(const nlohmann::json& oracle) {
    const auto domain = std::make_shared<const Domain>(parseDomain(readSource(dataPath(oracle["domain"]))));
    std::map<std::string, TaskPointer> tasks;
    std::vector<SampleState> states;
    for (const auto& state : oracle["states"]) {
        TaskPointer& task = tasks[state["problem"]];
        task = task ? task : loadTask(domain, readSource(dataPath(state["problem"])));
        std::string actions;
        std::ranges::for_each(state["actions"], [&](const std::string& action) { actions += action; });
        states.push_back({task, stateAfter(*task, actions)});
    }
    return states;
}

/// DLPlan writes the largest int for an infinite distance.
std::vector<Value> valuesOf(const nlohmann::json& feature) {
    auto values = feature["values"].get<std::vector<Value>>();
    std::ranges::replace(values, Value{std::numeric_limits<int>::max()}, infinite);
    return values;
}

Sources paperDomain(const std::string& name) {
    return {readSource(dataPath("benchmarks/paper/" + name + "/domain.pddl")),
            readProblemSources({dataPath("benchmarks/paper/" + name + "/train")})};
}

} // namespace

class ReferenceTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void initTestCase() {
        if (!QDir(asQt(dataPath("oracle"))).exists()) {
            QSKIP("The public benchmarks and DLPlan's values are absent, so nothing is compared with them. "
                  "GENEX_DATA names their folder.");
        }
    }

    void valuesAreDlplans_data() { addRowForEach("oracle/values", QDir::Files); }
    void valuesAreDlplans() {
        QFETCH(std::string, path);
        const auto oracle = nlohmann::json::parse(readSource(path).text);
        const auto states = statesIn(oracle);
        const Vocabulary vocabulary(states[0].task->domain());
        QVERIFY(!oracle["features"].empty());
        for (const auto& feature : oracle["features"]) {
            const std::string text = feature["text"];
            const ExpressionGraph graph(vocabulary, {parseFeature(vocabulary, text)});
            QCOMPARE(graph.feature(0).complexity(), feature["complexity"].get<int>());
            QVERIFY2(valuesOneByOne(graph, states)[0] == valuesOf(feature), text.c_str());
            QVERIFY2(valuesInBatch(graph, states)[0] == valuesOf(feature), text.c_str());
        }
    }

    void thePoolCoversDlplans_data() { addRowForEach("oracle/pools", QDir::Files); }
    void thePoolCoversDlplans() {
        QFETCH(std::string, path);
        const auto oracle = nlohmann::json::parse(readSource(path).text);
        const auto states = statesIn(oracle);
        const Pool pool =
            generatePool(Vocabulary(states[0].task->domain()), states, {.complexity = 9}, Control::none());
        std::map<std::vector<Value>, int> cheapest;
        for (std::size_t i = 0; const auto& values : valuesInBatch(pool.graph, states)) {
            cheapest.try_emplace(values, pool.graph.feature(i++).complexity());
        }
        QVERIFY(!oracle["features"].empty());
        for (const auto& feature : oracle["features"]) {
            const auto ours = cheapest.find(valuesOf(feature));
            QVERIFY2(ours != cheapest.end() && ours->second <= feature["complexity"].get<int>(),
                     feature["text"].get<std::string>().c_str());
        }
    }

    void theAuthorsPoliciesGetTheirVerdicts_data() { addRowForEach("oracle/policies", QDir::Files); }
    void theAuthorsPoliciesGetTheirVerdicts() {
        QFETCH(std::string, path);
        const std::string name = QTest::currentDataTag();
        const bool loops = name.ends_with("-loops");
        const Dataset dataset(paperDomain(loops ? edited(name, "-loops", "") : name));
        const Policy policy = parsePolicy(dataset.vocabulary, readSource(path));
        QCOMPARE(stratify(policy, 1).holds(), !loops);
        QCOMPARE(sieve(policy)->terminates(), !loops);
        const auto checks = checkProblems({dataset.vocabulary, policy}, dataset.problems,
                                          {.findLoops = loops}, Control::none());
        if (loops) {
            QCOMPARE(checks[0].verdict.kind, Verdict::Kind::Loops);
        } else {
            QCOMPARE(std::ssize(checks) - std::ranges::count_if(checks, &ProblemCheck::passes),
                     name == "childsnack" ? 20 : 0);
        }
    }

    void competitionFilesLoad_data() { addRowForEach("benchmarks/pddl-corpus", QDir::Dirs); }
    void competitionFilesLoad() {
        QFETCH(std::string, path);
        const auto task =
            loadTask(std::make_shared<const Domain>(parseDomain(readSource(path + "/domain.pddl"))),
                     readSource(path + "/problem.pddl"));
        QVERIFY(
            !task->forEachSuccessor(task->initialState(), [](const Action&, StateView) { return false; }));
        if (QString(QTest::currentDataTag())
                .contains(QRegularExpression("^(miconic|schedule|airport|psr-middle)"))) {
            QVERIFY(reachesGoal(*task, Planner(task).solve(task->initialState(), {}, Control::none()).plan));
        }
    }

    void competitionFilesAreDrawn_data() { addRowForEach("benchmarks/pddl-corpus", QDir::Dirs); }
    void competitionFilesAreDrawn() {
        QFETCH(std::string, path);
        const auto problems =
            Dataset({readSource(path + "/domain.pddl"), {readSource(path + "/problem.pddl")}}).problems;
        const Drawing drawing =
            drawProblem(*Scenery(problems).stageOf(problems[0], Control::none()), {}, Control::none());
        QVERIFY(!drawing.isScene || drawing.shown >= 0.9);
        // In these, counts, colours or phases could pass for places.
        static const QRegularExpression placeless(
            "^(agricola|data-network|flashfill|openstacks|pipesworld|schedule|spider|thoughtful)");
        QVERIFY(!drawing.isScene || !QString(QTest::currentDataTag()).contains(placeless));
    }

    void thePapersWorldsGetTheirMaps() {
        using enum MapShape;
        for (const auto& [name, shape] : std::map<std::string, MapShape>{{"8puzzle-1tile", Grid},
                                                                         {"blocks3ops", None},
                                                                         {"blocks4ops", None},
                                                                         {"delivery", Grid},
                                                                         {"depot", Rooms},
                                                                         {"ferry", Rooms},
                                                                         {"gripper", Rooms},
                                                                         {"logistics", Rooms},
                                                                         {"miconic", Column},
                                                                         {"reward", Grid},
                                                                         {"sokoban-1stone-7x7", Grid},
                                                                         {"spanner", Line},
                                                                         {"tpp", Graph},
                                                                         {"visitall", Grid},
                                                                         {"zenotravel-1plane", Rooms}}) {
            const auto problems = Dataset(paperDomain(name)).problems;
            const auto stage = Scenery(problems).stageOf(std::ranges::max(problems, {}, &Task::objectCount),
                                                         Control::none());
            QCOMPARE(name + " " + nameOf(stage->cast().problem.map.shape), name + " " + nameOf(shape));
            QVERIFY2(stage->fits() && stage->cast().hasStacks() == (shape == None || name == "depot"),
                     name.c_str());
        }
    }

    void regressionLearnsWhatNoPoolDoes() {
        for (const auto& [name, mostRules] :
             {std::pair("rovers", 25U), {"driverlog", 25U}, {"barman-1cocktail", 35U}}) {
            const Result result = *learned(paperDomain(name), {.strategy = Strategy::Regression}).result();
            QVERIFY2(result.solvesAll() && result.sampledProblems == 0 &&
                         result.policy->rules.size() <= mostRules,
                     name);
        }
        QVERIFY(learned(paperDomain("depot"), {.strategy = Strategy::Regression, .verificationStates = 100})
                    .result()
                    ->solvesAll());
    }

    void learnsAsThePaperReports() {
        for (const auto& [name, instances, features, rules] :
             {std::tuple("gripper", 5U, 3U, 4U), std::tuple("blocks4ops-clear", 53U, 2U, 2U)}) {
            const Result result = *learned(paperDomain(name), {.strategy = Strategy::Paper}).result();
            QCOMPARE(result.statistics.instances, instances);
            QCOMPARE(result.policy->features.size(), features);
            QCOMPARE(result.policy->rules.size(), rules);
        }
        QCOMPARE(outcomeTitle(*learned(paperDomain("rovers"), {.strategy = Strategy::Paper}).result()),
                 "Edge (unstratifiable)");
    }
};

GENEX_TEST(ReferenceTest)

} // namespace genex::test

#include "reference_test.moc"
