#include "core/planning/plan.h"
#include "core/planning/planner.h"
#include "core/planning/state_shape.h"
#include "core/practice/supply.h"
#include "core/runs/run_file.h"
#include "tests/support/fixtures.h"

#include <QRegularExpression>

namespace genex::test {
namespace {

TaskPointer tollsWith(const std::string& problem) {
    return taskOf(caseFile("tolls/domain.pddl").text, problem);
}

std::string tollsProblem() {
    return caseFile("tolls/p.pddl").text;
}

QString shortestPlanText(const TaskPointer& task) {
    const auto result = Planner(task).solve(task->initialState(), {PlannerKind::Optimal}, Control::none());
    return result.solved() ? asQt(planText(*task, result.plan)) : "";
}

} // namespace

class CostsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void anActionWithoutACostDoesNotExist() {
        // By their atoms the two ways are alike, so a search must not take one for the other.
        const auto byRight = tollsWith(edited(tollsProblem(), "(= (toll left end) 4)", ""));
        QCOMPARE(shortestPlanText(byRight),
                 "(drive van1 start right)\n(drive van1 right end)\n; cost = 8.5 (general cost)\n");
        const auto byLeft = tollsWith(edited(tollsProblem(), "(= (toll right end) 5.5)", ""));
        VERIFY_HAS(shortestPlanText(byLeft), "(drive van1 left end)\n; cost = 6 (general cost)");
        QVERIFY(shapeWithProblem(*byLeft, byLeft->initialState()) !=
                shapeWithProblem(*byRight, byRight->initialState()));

        QCOMPARE(byRight->warnings().size(), 1U);
        VERIFY_HAS(byRight->warnings()[0].text, "problem.pddl:3:3: warning: (toll left end) has no value");
        VERIFY_HAS(errorOf([&] {
                       parsePlan(*byRight, {"p", "(drive van1 start left) (drive van1 left end)"});
                   }).what(),
                   "step 2 cannot be applied");
    }

    void aRouteGoesAroundAnActionWithoutACost() {
        Sources sources = caseSources("tolls");
        sources.problems[0].text = edited(tollsProblem(), "(= (toll left end) 4)", "");
        QVERIFY(learned(sources, {.strategy = Strategy::Regression}).result()->solved());
    }

    void aRunThatTookSuchAnActionStillOpens() {
        const std::string text = runText(learned(caseSources("tolls"), {.strategy = Strategy::Regression}));
        const Run run = parseRun(
            {"run", edited(edited(text, "(= (toll left end) 4)", ""), "(= (toll right end) 5.5)", "")});
        QVERIFY(run.task(0).world().costs.arePartial && run.result()->solved());
    }

    void itNeedsNoMetricToBeMissing() {
        const auto task = tollsWith(edited(edited(tollsProblem(), "(= (toll start left) 2)", ""),
                                           "(:metric minimize (total-cost))", ""));
        QCOMPARE(applicableActions(*task, task->initialState()), "(drive van1 start right)");
    }

    void aValueThatNoReachableActionNeedsIsNotMissed() {
        const auto task = tollsWith(edited(edited(tollsProblem(), "- town", "island - town"),
                                           "(at van1 start)", "(at van1 start) (road island end)"));
        QVERIFY(task->warnings().empty() && !task->namesAllObjects());
    }

    void aProblemThatSaysNothingOfCostsKeepsItsActions() {
        const QRegularExpression costs(R"(\(= \([^)]*\) [0-9.]+\)|\(:metric minimize \(total-cost\)\))");
        const auto task = tollsWith(asQt(tollsProblem()).remove(costs).toStdString());
        VERIFY_HAS(shortestPlanText(task), "; cost = 2 (unit cost)");
        VERIFY_HAS(task->warnings().at(0).message, "Fast Downward drops such actions");
    }

    void newProblemsHaveTheMetricAndAValueForEachRoad() {
        const ProblemMaker maker({tollsWith(tollsProblem())}, Control::none());
        std::vector<PracticeProblem> made;
        supplyProblems(maker, {.count = 6, .scale = 3}, Control::none(),
                       [&](const SuppliedProblem& supplied) { made.push_back(supplied.problem); });
        QCOMPARE(made.size(), 6U);
        for (const PracticeProblem& problem : made) {
            const QString text = asQt(problem.source.text);
            VERIFY_HAS(text, "(= (total-cost) 0)");
            VERIFY_HAS(text, "(= (toll right end) 5.5)");
            QVERIFY(text.count("(road ") > 8);
            for (const auto& road : QRegularExpression(R"(\(road ([^)]*)\))").globalMatch(text)) {
                VERIFY_HAS(text, "(= (toll " + road.captured(1) + ") ");
            }
            VERIFY_HAS(shortestPlanText(tollsWith(problem.source.text)), "(general cost)");
        }
    }
};

GENEX_TEST(CostsTest)

} // namespace genex::test

#include "costs_test.moc"
