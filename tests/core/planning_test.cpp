#include "core/planning/goal_distances.h"
#include "core/planning/plan.h"
#include "core/planning/planner.h"
#include "core/planning/reel.h"
#include "tests/support/fixtures.h"

namespace genex::test {

class PlanningTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aReelGivesEachStateInAnyOrderAlsoAfterASplice() {
        const TaskPointer task = generatedTask("gripper", 4);
        Random random(1);
        Reel reel(task);
        for (int round = 0; round < 20; ++round) {
            reel.splice(random.below(reel.actions().size() + 1), {});
            for (int move = 0; move < 30; ++move) {
                Plan options;
                task->forEachSuccessor(reel.stateAt(reel.actions().size()),
                                       [&](const Action& action, StateView) {
                                           options.push_back(action);
                                           return true;
                                       });
                reel.splice(reel.actions().size(), {options[random.below(options.size())]});
            }
            const std::size_t place = random.below(reel.actions().size());
            QCOMPARE(reel.stateAt(place), statesAlong(*task, task->initialState(), reel.actions())[place]);
        }
    }

    void everyPlannerSolvesEveryGeneratedProblem() {
        for (const auto& example : bundledExamples()) {
            const auto task = generatedTask(example.name, 3);
            const auto shortest = GoalDistances(*task, 1'000'000, Control::none())
                                      .of(StateShapes(*task).of(task->initialState()));
            QVERIFY2(shortest && *shortest != GoalDistances::deadEnd, example.name.c_str());
            for (const auto kind :
                 {PlannerKind::Siw, PlannerKind::Bfws, PlannerKind::Optimal, PlannerKind::Greedy}) {
                const SearchResult result =
                    Planner(task).solve(task->initialState(), {kind, 3'000'000}, Control::none());
                QVERIFY2(result.solved() && reachesGoal(*task, result.plan), example.name.c_str());
                QVERIFY2(kind != PlannerKind::Optimal || result.plan.size() == *shortest,
                         example.name.c_str());
            }
        }
    }

    void statesThatDifferOnlyInNamesShareAShape() {
        const auto domain = "(define (domain d) (:predicates (edge ?a ?b) (lit ?a))"
                            " (:action a :parameters (?a ?b) :effect (and (edge ?a ?b) (lit ?a))))";
        const auto shapeOf = [&](const std::string& facts, const std::string& goal = "(lit f)") {
            const auto task =
                taskOf(domain, "(define (problem p) (:domain d) (:objects a b c d e f g) (:init " + facts +
                                   ") (:goal " + goal + "))");
            return shapeWithProblem(*task, task->initialState());
        };
        QCOMPARE(shapeOf("(edge a b) (lit a)"), shapeOf("(edge d c) (lit d)"));
        QCOMPARE(shapeOf("(edge a b) (edge c d)"), shapeOf("(edge a d) (edge c b)"));
        QCOMPARE(shapeOf("(edge a f)"), shapeOf("(edge c b)", "(lit b)"));
        QVERIFY(shapeOf("(edge a b) (lit a)") != shapeOf("(edge a b) (lit b)"));
        QVERIFY(shapeOf("(edge a b)") != shapeOf("(edge a f)"));
        // Colours alone cannot tell one ring of six from two rings of three.
        QVERIFY(shapeOf("(edge a b) (edge b c) (edge c d) (edge d e) (edge e g) (edge g a)") !=
                shapeOf("(edge a b) (edge b c) (edge c a) (edge d e) (edge e g) (edge g d)"));
    }

    void shapesMakeALargeGripperProblemSmall() {
        const auto task = generatedTask("gripper", 30);
        const GoalDistances distances(*task, 1000, Control::none());
        QCOMPARE(distances.of(StateShapes(*task).of(task->initialState())).value_or(0), 3U * 30 - 1);
    }

    void theShortestGripperPlanHasItsKnownLength() {
        const auto task = generatedTask("gripper", 4);
        QCOMPARE(
            Planner(task).solve(task->initialState(), {PlannerKind::Optimal}, Control::none()).plan.size(),
            11U);
    }

    void givingUpIsNotAProof() {
        const std::string domain = exampleNamed("blocks-clear").sources().domain.text;
        const auto task = taskOf(domain, "(define (problem p) (:domain blocks-clear) (:objects a b c - "
                                         "block) (:init (hand-empty) (on-table a) (on-table b) (on-table c) "
                                         "(clear a) (clear b) (clear c)) (:goal (and (on a b) (on b a))))");
        for (const auto kind :
             {PlannerKind::Siw, PlannerKind::Bfws, PlannerKind::Optimal, PlannerKind::Greedy}) {
            QCOMPARE(Planner(task).solve(task->initialState(), {kind}, Control::none()).status,
                     SearchResult::Status::Unsolvable);
            QCOMPARE(Planner(task).solve(task->initialState(), {kind, 5}, Control::none()).status,
                     SearchResult::Status::GaveUp);
        }
    }

    void cutsLoopsAndDetours() {
        const auto task = generatedTask("gripper", 1);
        const Plan plan = parsePlan(
            *task,
            {"p.plan", "(walk hall store) (walk store hall) (grab left ball1 hall) (release left ball1 hall) "
                       "(grab right ball1 hall) (walk hall store) (release right ball1 store)"});
        QCOMPARE(shortenPlan(*task, task->initialState(), plan, Control::none()).size(), 3U);
    }

    void readsPlansAsPlannersWriteThem() {
        const auto task = generatedTask("gripper", 1);
        const std::string text =
            "(grab left ball1 hall)\n(walk hall store)\n(release left ball1 store)\n; cost = 3 (unit cost)\n";
        QCOMPARE(planText(*task, parsePlan(*task, {"p", text})), text);
        QCOMPARE(planText(*task,
                          parsePlan(*task, decodeSource("p", "\xEF\xBB\xBF"
                                                             "0: (GRAB left ball1 hall) [1]\r\n1: (walk hall "
                                                             "store)\r\n\r\n2: (release left ball1 store)"))),
                 text);
        QCOMPARE(
            errorOf([&] { parsePlan(*task, {"p", edited(text, "(walk hall store)", "(walk store hall)")}); })
                .place()
                .line,
            2);
        VERIFY_HAS(errorOf([&] { parsePlan(*task, {"p", "(walk hall store)"}); }).message(), "goal");
    }
};

GENEX_TEST(PlanningTest)

} // namespace genex::test

#include "planning_test.moc"
