#include "core/pddl/problem_files.h"
#include "core/policy/coverage.h"
#include "core/policy/walk.h"
#include "tests/support/fixtures.h"

namespace genex::test {

class VerdictsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void statesThatDifferInTheirConstantsAreNotMerged() {
        const Dataset dataset(caseSources("merged-states"));
        const Task& task = *dataset.problems.at(0);
        const Verdict verdict =
            verify(policyFor(task, caseFile("merged-states/wrong.policy").text), task, {}, Control::none());
        QCOMPARE(verdict.kind, Verdict::Kind::Stuck);
        QCOMPARE(task.text(verdict.path.at(0)), "(go y)");
    }

    void whatIsLearnedHoldsInEveryStateAndProblem() {
        for (const char* name : {"merged-states", "merged-problems"}) {
            for (const auto strategy : {Strategy::Auto, Strategy::Layers}) {
                const Run run = learned(caseSources(name), {.strategy = strategy});
                QVERIFY(run.result()->solved());
                for (const auto& task : run.dataset->problems) {
                    QCOMPARE(verify({run.dataset->vocabulary, *run.result()->policy}, *task,
                                    {.findLoops = true}, Control::none())
                                 .kind,
                             Verdict::Kind::Proved);
                }
            }
        }
    }

    void aMoveToANamedObjectIsNotPruned() {
        const Sources plain = caseSources("pruned-move");
        const std::string negative =
            edited(edited(edited(plain.problems[0].text, "(:objects", "(:objects home office"), "(at home)",
                          "(and (at home) (not (at l1)))"),
                   "l60", "");
        for (const auto& task :
             {taskOf(plain.domain.text, plain.problems[0].text),
              taskOf(edited(plain.domain.text, "(:constants home office)", ""), negative)}) {
            const CompiledPolicy policy = policyFor(*task, caseFile("pruned-move/right.policy").text);
            for (std::uint64_t seed = 0; seed < 10; ++seed) {
                QVERIFY(execute(policy, *task, {.seed = seed}, Control::none()).solved());
            }
        }
    }

    void anActionThatChangesNothingIsNoMove() {
        const Dataset dataset(caseSources("idle-action"));
        const Task& task = *dataset.problems.at(0);
        const CompiledPolicy policy = policyFor(task, caseFile("idle-action/any.policy").text);
        QCOMPARE(verify(policy, task, {.findLoops = true}, Control::none()).kind, Verdict::Kind::Proved);
        for (std::uint64_t seed = 0; seed < 10; ++seed) {
            QCOMPARE(execute(policy, task, {.seed = seed}, Control::none()).plan.size(), 1U);
        }
        // A rule that accepts only the idle action leaves the policy stuck, in the Playground too.
        const CompiledPolicy waiting = policyFor(
            task, edited(caseFile("idle-action/any.policy").text, "(:effects)", "(:effects (:e_b_bot d))"));
        Walk walk;
        const Vantage vantage = lookAt(waiting, task, walk, 0, Control::none());
        QVERIFY(!vantage.suggestion && vantage.judged.moves.size() == 1);
        QCOMPARE(verify(waiting, task, {.findLoops = true}, Control::none()).kind, Verdict::Kind::Stuck);
        QCOMPARE(execute(waiting, task, {}, Control::none()).ending, Execution::Ending::Stuck);
    }
};

GENEX_TEST(VerdictsTest)

} // namespace genex::test

#include "verdicts_test.moc"
