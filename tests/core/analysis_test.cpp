#include "core/analysis/analysis.h"
#include "core/support/text/escape.h"
#include "tests/support/worlds.h"

namespace genex::test {
namespace {

/// The map's shape, each position with its role, and the vacancies.
QString rolesText(const std::vector<TaskPointer>& problems, const Task& task) {
    const DomainAnalysis analysis(problems, Control::none());
    const auto& predicates = task.domain().predicates;
    std::string text = nameOf(ProblemAnalysis(analysis, task, Control::none()).map.shape) + ":";
    for (const Position& position : analysis.positions.all) {
        text += " " + predicates[position.predicate].name +
                (position.isAgent()                       ? "/agent"
                 : position.carrier                       ? "/rides"
                 : position.role == Position::Role::Stack ? "/stack"
                 : position.role == Position::Role::Floor ? "/floor"
                                                          : "") +
                (position.subject == 1 ? "/reversed" : "");
    }
    for (const Vacancy& vacancy : analysis.vacancies) {
        text += " " + predicates[vacancy.part.predicate].name + "/vacancy";
    }
    return asQt(text);
}

} // namespace

class AnalysisTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void eachWorldGetsItsRoles_data() {
        QTest::addColumn<QString>("roles");
        const std::map<std::string, QString> expected{
            {"blocks-clear", "none: on/stack on-table/floor holding clear/vacancy hand-empty/vacancy"},
            {"blocksworld", "none: on/stack on-table/floor holding clear/vacancy hand-empty/vacancy"},
            {"briefcase", "rooms: packed/rides case-at/agent at"},
            {"cells-with-coordinates", "grid: me/agent"},
            {"chores", "none: dirty clean dry watered"},
            {"coordinates", "table: at/agent"},
            {"crates", "grid: at free/vacancy"},
            {"delivery", "grid: loaded/rides van-at/agent at van-empty/vacancy"},
            {"doors", "graph: held/rides robot-in key-in hand-free/vacancy"},
            {"ferry", "rooms: aboard/rides ferry-at/agent at deck-free/vacancy"},
            {"forgetful-walker", "rooms: here/agent"},
            {"garden", "rooms: sown in-packet harvested"},
            {"gossip", "none:"},
            {"gripper", "rooms: holds/rides/reversed robot-in/agent at free/vacancy"},
            {"locks", "graph: here/agent"},
            {"market", "line: at"},
            {"one-pair", "table: at/agent"},
            {"one-predicate", "graph: has/reversed"},
            {"only-on", "none: on/stack"},
            {"pegs", "none: rests/stack uncovered/vacancy"},
            {"piles", "rooms: on/stack lifts/reversed in idle/vacancy"},
            {"post", "rooms: at inside"},
            {"power", "graph:"},
            {"rink", "grid: on"},
            {"siding", "line: on"},
            {"sliding-tiles", "table: at gap/vacancy"},
            {"spanner", "line: carried/rides worker-at/agent lies loose tight"},
            {"stopping-lift", "column: riding/rides cabin/agent arrived calls"},
            {"table-constant", "none: on/stack clear/vacancy"},
            {"thin-walls", "grid: in"},
            {"turtle", "grid: at"},
            {"two-axes", "table: across down"},
            {"under-and-hands",
             "none: under/stack/reversed grounded/floor grips/reversed top/vacancy idle/vacancy"},
            {"couriers", "graph: at carries/reversed free/vacancy"},
            {"visitall", "grid: robot-at/agent"},
            {"warehouse", "table: stored"}};
        for (const std::string& name : worldNames()) {
            QTest::newRow(name.c_str()) << expected.at(name);
        }
    }

    void eachWorldGetsItsRoles() {
        QFETCH(QString, roles);
        const auto problems = Dataset(worldSources(QTest::currentDataTag())).problems;
        QCOMPARE(rolesText(problems, *problems.back()), roles);
    }

    void aTinyProblemTakesItsMapFromTheLargerOnes() {
        Sources sources = worldSources("visitall");
        sources.problems.push_back({"tiny.pddl", "(define (problem tiny) (:objects a b - cell) (:init (next "
                                                 "a b) (next b a) (robot-at a)) (:goal (visited b)))"});
        const auto problems = Dataset(sources).problems;
        QVERIFY(rolesText({problems.back()}, *problems.back()).startsWith("line"));
        QVERIFY(rolesText(problems, *problems.back()).startsWith("grid"));
    }

    void twoPlacesOfOneTownAreRoomsAndNoLine() {
        const TaskPointer task =
            taskOf(worldSources("post").domain.text,
                   "(define (problem p) (:objects t - town v - van s - station h - house l - letter) (:init "
                   "(in-town s t) (in-town h t) (at v s) (at l h)) (:goal (at l s)))");
        QVERIFY(rolesText({task}, *task).startsWith("rooms"));
    }

    void pushesAloneShowTheGrid() {
        const Sources rink = worldSources("rink");
        const TaskPointer task = taskOf(
            edited(rink.domain.text, "(and (not (on ?s ?a)) (on ?s ?b)))", "(and))"), rink.problems[0].text);
        QCOMPARE(rolesText({task}, *task), "grid: on");
    }

    void aPushOverTwoCellsAddsNothingToTheGrid() {
        const Sources rink = worldSources("rink");
        const std::string domain =
            replaced(rink.domain.text, {{"?a ?b ?c - cell", "?z ?a ?b ?c - cell"},
                                        {"(on ?t ?c)", "(on ?t ?z)"},
                                        {"(east ?b ?c)", "(east ?b ?c) (east ?c ?z)"},
                                        {"(west ?b ?c)", "(west ?b ?c) (west ?c ?z)"},
                                        {"(south ?b ?c)", "(south ?b ?c) (south ?c ?z)"},
                                        {"(north ?b ?c)", "(north ?b ?c) (north ?c ?z)"}});
        const TaskPointer task = taskOf(domain, rink.problems[0].text);
        QCOMPARE(rolesText({task}, *task), "grid: on");
    }

    void levelsAreGaugesAndNoPlaces() {
        const TaskPointer task = worldTask("market");
        const ProblemAnalysis market(DomainAnalysis({task}, Control::none()), *task, Control::none());
        QCOMPARE(market.map.places.size(), 3);
        QCOMPARE(market.gauges.size(), 3);
        for (const auto& [slot, values] : market.gauges) {
            QCOMPARE(task->world().objects[values.front()].name + task->world().objects[values.back()].name,
                     "l0l3");
        }
    }

    void aProblemTooLargeToGroundIsAnalysed() {
        const TaskPointer task = generatedTask("blocksworld", 2000);
        QCOMPARE(rolesText({task}, *task),
                 "none: on/stack on-table/floor holding clear/vacancy hand-empty/vacancy");
    }
};

GENEX_TEST(AnalysisTest)

} // namespace genex::test

#include "analysis_test.moc"
