#include "core/planning/plan.h"
#include "core/policy/coverage.h"
#include "core/policy/judged_moves.h"
#include "core/policy/policy_graph.h"
#include "core/policy/policy_text.h"
#include "core/policy/reached_states.h"
#include "core/policy/rule_wording.h"
#include "core/policy/termination.h"
#include "core/support/text/escape.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"

namespace genex::test {
namespace {

Policy drawnPolicy(const Vocabulary& vocabulary) {
    const std::array texts{"n_count(c_top)", "b_empty(c_top)", "n_count(c_bot)", "b_empty(c_bot)"};
    Policy policy;
    for (std::size_t i = 0, count = 1 + draw(texts.size()); i < count; ++i) {
        policy.features.push_back({"f" + std::to_string(i), parseFeature(vocabulary, texts.at(i))});
    }
    policy.rules.resize(1 + draw(4));
    for (Rule& rule : policy.rules) {
        for (const Feature& feature : policy.features) {
            const std::array changes{Change::Same, Change::Same, Change::Down, Change::Up, Change::Any};
            rule.clauses.push_back(
                asWritten(feature, {static_cast<Sign>(draw(3)), changes.at(draw(changes.size()))}));
        }
    }
    return policy;
}

} // namespace

class PolicyTest : public QObject {
    Q_OBJECT
    TaskPointer gripper_ = generatedTask("gripper", 4);
    TaskPointer blocks_ = generatedTask("blocks-clear", 5);
    std::string stuckPolicy_ =
        edited(gripperPolicy, "(:c_b_neg a) (:c_n_eq m)", "(:c_b_neg a) (:c_n_eq m) (:c_n_eq n)");

private Q_SLOTS:
    void ranksGripperAsThePaperDoes() {
        const Policy policy = policyFor(*gripper_, gripperPolicy).policy();
        const Stratification strata = stratify(policy, 1);
        QVERIFY(strata.holds());
        QCOMPARE(strata.ranking.ranks(), (std::vector{2, 1, 0}));
        QCOMPARE(ruleNotation(policy.features, policy.rules[0]), "{n>0} ↦ {m?, n↓}");
        const auto contexts = contextsOf(policy, 0, {1});
        QCOMPARE(contexts.size(), 2U);
        QCOMPARE(contexts[1].rules, (std::vector<std::size_t>{0, 2}));
    }

    void findsTheRulesAndTheLoopOfAPolicyThatDoesNotTerminate() {
        const CompiledPolicy policy = policyFor(*blocks_, loopingBlocksPolicy());
        const Termination termination(policy.policy());
        QVERIFY(!termination.stratification.holds() && !termination.sieve->terminates());
        QCOMPARE(termination.stratification.offendingRules(), (std::vector<std::size_t>{0, 1}));
        const Verdict verdict = verify(policy, *blocks_, {.findLoops = true}, Control::none());
        QCOMPARE(verdict.kind, Verdict::Kind::Loops);
        const auto states = statesAlong(*blocks_, blocks_->initialState(), verdict.path);
        QVERIFY(verdict.loopStart < verdict.path.size() && states[verdict.loopStart] == states.back());
    }

    void aBooleanThatIsOnlyTrueAfterwardsNeedNotChange() {
        const Policy policy =
            policyFor(*blocks_, edited(blocksClearPolicy, "(:conditions (:c_b_neg e))", "(:conditions)"))
                .policy();
        QCOMPARE(stratifyLeast(policy).idleRules, std::vector<std::size_t>{1});
    }

    void sieveAcceptsWhateverIsStratified() {
        const Vocabulary vocabulary(gripper_->domain());
        std::size_t stratified = 0;
        QVERIFY(holdsForAll("stratified policies pass Sieve, and all survive their text", [&] {
            const Policy policy = drawnPolicy(vocabulary);
            const std::string text = policyText(policy);
            const bool holds = stratifyLeast(policy).holds();
            stratified += holds ? 1 : 0;
            expect(!holds || sieve(policy)->terminates(), text);
            const Policy read = parsePolicy(vocabulary, {"drawn", text});
            expect(stratifyLeast(read).holds() == holds &&
                       sieve(read)->terminates() == sieve(policy)->terminates(),
                   "read back: " + text);
        }));
        QVERIFY(stratified > 40);
    }

    void readsPoliciesHoweverTheyWereSaved() {
        const Policy clean = policyFor(*gripper_, gripperPolicy).policy();
        QVERIFY(policyFor(*gripper_, policyText(clean)).policy() == clean);
        QVERIFY(
            policyFor(*gripper_, "\xEF\xBB\xBF; caf\xE9\r" +
                                     replaced(gripperPolicy, {{"\n", "\r"}, {" ", "\xC2\xA0"}, {",", ", "}}))
                .policy() == clean);
        const InputError error =
            errorOf([&] { policyFor(*gripper_, edited(gripperPolicy, "holds", "hold")); });
        QCOMPARE(error.place().line, 3);
        VERIFY_HAS(error.message(), "did you mean 'holds'");
    }

    void saysProvedOnlyWhenItSawEveryState() {
        const CompiledPolicy policy = policyFor(*gripper_, gripperPolicy);
        QCOMPARE(verify(policy, *gripper_, {}, Control::none()).kind, Verdict::Kind::Proved);
        QCOMPARE(verify(policy, *gripper_, {.maxStates = 5}, Control::none()).kind, Verdict::Kind::Sampled);
    }

    void returnsThePathToAStuckState() {
        const CompiledPolicy policy = policyFor(*gripper_, stuckPolicy_);
        for (const std::size_t maxStates : {0, 1000}) {
            const Verdict verdict = verify(policy, *gripper_, {.maxStates = maxStates}, Control::none());
            QCOMPARE(verdict.kind, Verdict::Kind::Stuck);
            const JudgedState end =
                judgeMoves(policy, *gripper_, stateAfter(*gripper_, planText(*gripper_, verdict.path)), 100,
                           Control::none());
            QVERIFY(!end.moves.empty() && !end.moves[0].rule);
        }
        QVERIFY(std::ranges::any_of(reachStates(policy, gripper_, 30, Control::none()).nodes,
                                    [](const auto& node) { return node.isStuck && !node.isDeadEnd; }));
    }

    void solvesALargeProblemWithoutSearch() {
        const auto large = generatedTask("gripper", 300);
        const Execution run = execute(policyFor(*large, gripperPolicy), *large, {}, Control::none());
        QVERIFY(run.solved() && reachesGoal(*large, run.plan));
        QCOMPARE(run.maxWidth, 0);
    }

    void searchFillsTheGapsOfASketch() {
        const auto task = generatedTask("ferry", 4);
        const CompiledPolicy sketch = policyFor(
            *task, "(:policy (:numericals (n \"n_count(r_and(r_primitive(at_g,0,1),r_primitive(at,0,1)))\")) "
                   "(:rule (:conditions) (:effects (:e_n_inc n))))");
        QCOMPARE(execute(sketch, *task, {0}, Control::none()).ending, Execution::Ending::Stuck);
        const Execution run = execute(sketch, *task, {2}, Control::none());
        QVERIFY(run.solved() && reachesGoal(*task, run.plan));
        QCOMPARE(run.maxWidth, 2);
        QVERIFY(run.meanWidth > 1 && run.meanWidth <= 2);
    }

    void saysWhyAMoveIsRejected() {
        const Policy policy = policyFor(*blocks_, blocksClearPolicy).policy();
        QCOMPARE(verdictSentence(policy, std::vector<Value>{0, 2}, std::vector<Value>{1, 2}),
                 "r2 accepts it.");
        QCOMPARE(verdictSentence(policy, std::vector<Value>{0, 2}, std::vector<Value>{1, 3}),
                 "r2 needs n unchanged, but it goes from 2 to 3.");
    }

    void theGraphOfReachedValuationsLiesWithinTheAllowedOne() {
        const CompiledPolicy policy = policyFor(*gripper_, gripperPolicy);
        const PolicyGraph reached = reachedGraph(policy, {gripper_}, Control::none());
        const PolicyGraph allowed = allowedGraph(policy.policy(), reached, Control::none());
        QCOMPARE(reached.nodes.size(), 7U);
        QCOMPARE(allowed.nodes.size(), 8U);
        QCOMPARE(std::ranges::count_if(reached.nodes, &PolicyGraph::Node::isGoal), 1);
        QVERIFY(reached.nodes[0].isInitial && reached.edges.size() < allowed.edges.size());
        QCOMPARE(neighbourhood(allowed, 0, 3, 100).nodes.size(), 3U);
    }
};

GENEX_TEST(PolicyTest)

} // namespace genex::test

#include "policy_test.moc"
