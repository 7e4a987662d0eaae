#include "core/pddl/problem_files.h"
#include "core/planning/plan.h"
#include "core/planning/plan_files.h"
#include "core/planning/planner.h"
#include "core/policy/execution.h"
#include "core/policy/policy_text.h"
#include "core/runs/run_file.h"
#include "tests/support/fixtures.h"

namespace genex::test {
namespace {

/// "p.pddl:3:9 message", a line for each.
QString warningLines(const Warnings& warnings) {
    QStringList lines;
    for (const auto& [place, message, text] : warnings) {
        lines.append(asQt(place.file).section('/', -1) +
                     QString(":%1:%2 ").arg(place.line).arg(place.column) + asQt(message));
    }
    return lines.join('\n');
}

SearchResult searchIn(const TaskPointer& task) {
    return Planner(task).solve(task->initialState(), {PlannerKind::Optimal}, Control::none());
}

Sources toySources() {
    return {caseFile("others-formats/domain.pddl"), {caseFile("others-formats/train/p01.pddl")}};
}

} // namespace

class PeoplesFilesTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void isReadWithItsWarning_data() {
        QTest::addColumn<QString>("warning");
        QTest::addColumn<bool>("hasPlan");
        QTest::newRow("glued-dash") << "" << true;
        QTest::newRow("duplicate-action-name")
            << "domain.pddl:6:10 the action 'light' is defined again" << true;
        QTest::newRow("object-only-in-problem") << "domain.pddl:5:61 the object 'a' is not declared" << true;
        QTest::newRow("type-as-predicate") << "domain.pddl:5:53 'lamp' is a type" << true;
        QTest::newRow("other-domain-name") << "p.pddl:1:32 this is a problem of the domain 'other'" << true;
        QTest::newRow("untyped-objects")
            << "p.pddl:3:9 'a' has no type, but 'dark' is declared for 'lamp'" << false;
        QTest::newRow("wrong-type-in-init") << "p.pddl:3:18 'b' is of type 'rock'" << false;
        QTest::newRow("object-with-two-types") << "p.pddl:2:23 'a' is already declared as 'lamp'" << true;
    }

    void isReadWithItsWarning() {
        QFETCH(QString, warning);
        QFETCH(bool, hasPlan);
        const Dataset dataset(caseSources(QTest::currentDataTag()));
        const QString lines = warningLines(dataset.warnings());
        QVERIFY2(warning.isEmpty() ? lines.isEmpty() : lines.startsWith(warning), qPrintable(lines));
        QCOMPARE(searchIn(dataset.problems.at(0)).solved(), hasPlan);
    }

    void typesAreCheckedInGoalsAndActionsToo() {
        Sources sources = caseSources("wrong-type-in-init");
        VERIFY_HAS(warningLines(Dataset(sources).warnings()), "p.pddl:4:22 'b' is of type 'rock', but 'lit'");
        sources.domain.text =
            edited(sources.domain.text, ":parameters (?l - lamp)", ":parameters (?l - rock)");
        QCOMPARE(warningLines(Dataset(sources).domain->warnings).count("'?l' is of type 'rock'"), 3);
        sources.domain.text = edited(sources.domain.text, ":parameters (?l - rock)", ":parameters (?l)");
        QCOMPARE(warningLines(Dataset(sources).domain->warnings), "");
    }

    void theWarningsOfOneFileAreBounded() {
        Sources sources = caseSources("untyped-objects");
        sources.problems[0].text =
            edited(sources.problems[0].text, "(dark a)", QString("(dark a)").repeated(1000).toStdString());
        const Warnings warnings = Dataset(sources).warnings();
        QCOMPARE(warnings.size(), 26U);
        QCOMPARE(warnings.back().message, "978 more are not listed");
    }

    void aTypeInAPredicatesPlaceTestsThatType() {
        const std::string domain = edited(caseFile("type-as-predicate/domain.pddl").text, "(:types lamp)",
                                          "(:types lamp rock - object torch - lamp)");
        const auto task =
            taskOf(domain, "(define (problem p) (:objects a - torch b - rock c) (:init (lamp c) (dark "
                           "a) (dark b) (dark c)) (:goal (forall (?x) (imply (lamp ?x) (lit ?x)))))");
        QCOMPARE(applicableActions(*task, task->initialState()), "(light a) (light c)");
        QCOMPARE(searchIn(task).plan.size(), 2U);
    }

    void anObjectThatOnlyProblemsDeclareIsTheSameInEach() {
        const auto task =
            taskOf(caseFile("object-only-in-problem/domain.pddl").text,
                   "(define (problem p) (:objects z a - lamp) (:init (dark a)) (:goal (lit z)))");
        QCOMPARE(applicableActions(*task, task->initialState()), "(light a) (light z)");
        QCOMPARE(applicableActions(*task, stateAfter(*task, "(light a)")), "");
    }

    void aStrangerInAFolderIsRefusedUnlessItIsNamed() {
        const Scratch scratch;
        Sources sources = caseSources("other-domain-name");
        scratch.write("own.pddl", edited(sources.problems[0].text, "other", "lamps"));
        const QString stranger = scratch.write("stranger.pddl", sources.problems[0].text);
        sources.problems = readProblemSources({scratch.path().toStdString()});
        VERIFY_HAS(errorOf([&] { Dataset{sources}; }).what(), "stranger.pddl:1:32: this is a problem of");
        sources.problems = readProblemSources({stranger.toStdString()});
        QCOMPARE(Dataset(sources).warnings().size(), 1U);
    }

    void actionsOfOneNameSurvivePlansAndRuns() {
        Sources sources = caseSources("duplicate-action-name");
        const Run run = learned(sources, {.strategy = Strategy::Paper});
        QCOMPARE(runText(parseRun({"run", runText(run)})), runText(run));
        const Plan plan = searchIn(run.dataset->problems[0]).plan;
        QCOMPARE(planText(run.task(0), plan), "(light a)\n(light b)\n; cost = 2 (unit cost)\n");
        QVERIFY(parsePlan(run.task(0), {"p", "(light a) (light b)"}) == plan);

        // Now the first one can be applied too, and leads away from the goal.
        const auto task = taskOf(edited(sources.domain.text, "(and (dark ?l) (lit ?l)) :effect (and (lit ?l)",
                                        "(dark ?l) :effect (and"),
                                 sources.problems[0].text);
        QVERIFY(parsePlan(*task, {"p", "(light a) (light b)"}) == plan);
        VERIFY_HAS(planText(*task, plan), "(light a)\n; definition 2\n");
        QVERIFY(parsePlan(*task, {"p", planText(*task, plan)}) == plan);
    }

    void roundaboutPlansAreCutWithANote() {
        for (const auto& [folder, note] : {std::pair("plans1", "p.plan:1:1 steps 1 to 2 are a loop"),
                                           {"plans2", "p.plan:1:1 step 1 changes nothing"},
                                           {"plans3", "p.plan:1:19 the goal holds after 2 steps"}}) {
            Sources sources = caseSources("roundabout-plans");
            sources.plans = {caseFile(std::string("roundabout-plans/") + folder + "/p.plan")};
            const Run run = learned(sources, {.strategy = Strategy::Paper});
            QVERIFY(run.result()->solved());
            QCOMPARE(run.dataset->givenPlans[0]->size(), 2U);
            VERIFY_HAS(warningLines(run.dataset->warnings()), note);
        }
    }

    void otherPlannersFilesAreRead() {
        for (const char* folder :
             {"plan-ff", "plan-ff-time", "plan-lama", "plan-val-spaces", "plan-with-log"}) {
            Sources sources = toySources();
            Warnings warnings;
            sources.plans = readPlanSources(casePath(std::string("others-formats/") + folder).toStdString(),
                                            sources.problems, warnings);
            const Dataset dataset(sources);
            QCOMPARE(planText(*dataset.problems[0], dataset.givenPlans[0].value()),
                     "(light a)\n(light b)\n; cost = 10 (general cost)\n");
            QCOMPARE(warningLines(warnings), "");
        }
        const Dataset dataset(toySources());
        QCOMPARE(
            parsePlan(*dataset.problems[0],
                      {"ff",
                       "ff: parsing domain file\ndomain 'TOY' defined\n ... done.\n\nCueing down from goal "
                       "distance:    2 into depth [1]\n\nff: found legal plan as follows\n\nstep    0: "
                       "LIGHT A\n        1: LIGHT B\n        2: REACH-GOAL\n\ntime spent:    0.00 seconds "
                       "(total)\n"})
                .size(),
            2U);
    }

    void plansThatAreNotUsedAreNamed() {
        const Scratch scratch;
        for (const char* name : {"p.plan.9", "p.plan.10", "p.log", "q.plan", "sas_plan", "notes.txt"}) {
            scratch.write(name, "(light a)");
        }
        const auto problems = caseSources("plans-not-matched").problems;
        Warnings warnings;
        QVERIFY(readPlanSources(scratch.path().toStdString(), problems, warnings)
                    .at(0)
                    .name.ends_with("p.plan.10"));
        QCOMPARE(warnings.size(), 2U);
        VERIFY_HAS(warningLines(warnings), "q.plan:0:0 no training problem has this plan's name");
        QVERIFY(readPlanSources(casePath("plans-not-matched/plans").toStdString(), problems, warnings)
                    .at(0)
                    .name.ends_with("p.pddl.soln"));
    }

    void aPlanIsPricedAsFastDownwardDoes() {
        const Sources toy = toySources();
        const auto lastLine = [](const std::string& domain, const std::string& problem) {
            const auto task = taskOf(domain, problem);
            return asQt(planText(*task, searchIn(task).plan)).section("; cost = ", 1).trimmed();
        };
        const std::string& problem = toy.problems[0].text;
        QCOMPARE(lastLine(toy.domain.text, edited(problem, "(:metric minimize (total-cost))", "")),
                 "2 (unit cost)");
        QCOMPARE(lastLine(edited(toy.domain.text, "5)", "1)"), problem), "2 (unit cost)");
        const std::string priced =
            edited(edited(toy.domain.text, "5)", "(watts ?l))"), "(:functions", "(:functions (watts ?l)");
        QCOMPARE(lastLine(priced, edited(problem, "(off a)", "(off a) (= (watts a) 40) (= (watts b) 2.5)")),
                 "42.5 (general cost)");
    }

    void othersPoliciesAreRead() {
        const TaskPointer toy = Dataset(toySources()).problems[0];
        const TaskPointer lamps = Dataset(caseSources("dlplan-type-name")).problems[0];
        const std::vector<std::pair<TaskPointer, std::string>> solving{
            {lamps, caseFile("dlplan-type-name/a.policy").text},
            {toy, caseFile("others-formats/dlplan-concepts.policy").text},
            {toy, caseFile("others-formats/dlplan-old-format.policy").text},
            {toy, "(:policy (:roles (r \"r_identity(c_primitive(on,0))\")) (:rule (:conditions) (:effects "
                  "(:e_r_inc r))))"},
            {toy, "(:policy (:boolean_features \"b_empty(c_primitive(off,0))\") (:numerical_features "
                  "\"n_count(c_top)\" "
                  "\"n_count(c_primitive(on,0))\") (:rule (:conditions (:c_b_neg 0) (:c_n_gt 0)) (:effects "
                  "(:e_n_inc 1))))"},
            {toy,
             "(:policy (:booleans (0 \"b_empty(c_primitive(off,0))\")) (:numericals (0 "
             "\"n_count(c_primitive(on,0))\")) (:rule (:conditions (:c_b_neg 0)) (:effects (:e_n_inc 0))))"}};
        for (const auto& [task, text] : solving) {
            const CompiledPolicy policy = policyFor(*task, text);
            QVERIFY2(execute(policy, *task, {}, Control::none()).solved(), text.c_str());
            QVERIFY2(policyFor(*task, policyText(policy.policy())).policy() == policy.policy(), text.c_str());
        }
        const CompiledPolicy distance =
            policyFor(*toy, caseFile("others-formats/dlplan-role-distance.policy").text);
        QCOMPARE(StateEvaluator(distance.graph(), *toy).values(toy->initialState()).at(0), 0);
    }
};

GENEX_TEST(PeoplesFilesTest)

} // namespace genex::test

#include "peoples_files_test.moc"
