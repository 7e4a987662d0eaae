#include "core/narration/attempts.h"
#include "core/narration/summary.h"
#include "core/runs/run_file.h"
#include "tests/support/fixtures.h"

#include <fmt/format.h>
#include <ranges>

namespace genex::test {
namespace {

const Finished& endOf(const Run& run) {
    return *run.events.back()->as<Finished>();
}

/// Runs `auto`, and settles when so many leaders have been named. Returns them all.
std::vector<std::optional<std::size_t>> leadersOf(Run& run, std::size_t settleAt = 0, int threads = 0) {
    Control control;
    std::vector<std::optional<std::size_t>> leaders;
    const auto onLeader = [&](std::optional<std::size_t> attempt) {
        if (attempt && !attemptsOf(run).at(*attempt).result) {
            throw std::logic_error("an attempt leads before it has ended");
        }
        leaders.push_back(attempt);
        if (leaders.size() == settleAt) {
            control.settle();
        }
    };
    withThreads(threads, [&] { record(run, control, {.onLeader = onLeader}); });
    return leaders;
}

/// Any order of marking will do, except that an armed problem jams when just its special items are marked.
Source markingProblem(int items, int special, bool isArmed) {
    std::string objects;
    std::string start = isArmed ? "(armed)" : "";
    std::string goal;
    for (int item = 0; item < items; ++item) {
        objects += fmt::format(" i{}", item);
        start += item > 0 ? fmt::format("(next i{} i{})", item - 1, item) : "";
        start += item < special ? fmt::format("(special i{})", item) : "";
        goal += fmt::format("(marked i{})", item);
    }
    return {fmt::format("p{}-{}-{}.pddl", items, special, isArmed),
            fmt::format("(define (problem p) (:domain marking) (:objects{}) (:init {}) (:goal (and {})))",
                        objects, start, goal)};
}

/// The jam is one state in 16,384, behind problems that use up an attempt's thoroughness.
Sources markingSources() {
    Sources sources{{"domain.pddl", R"((define (domain marking) (:requirements :adl)
        (:predicates (armed) (special ?x) (marked ?x) (next ?x ?y))
        (:action mark :parameters (?x)
            :precondition (and (not (marked ?x))
                (or (not (armed))
                    (exists (?y) (and (marked ?y) (not (special ?y))))
                    (exists (?y) (and (special ?y) (not (marked ?y))))))
            :effect (marked ?x))))"}};
    sources.problems = {markingProblem(3, 1, false)};
    for (int special = 0; special <= 12; ++special) {
        sources.problems.push_back(markingProblem(14, special, false));
    }
    sources.problems.push_back(markingProblem(14, 7, true));
    return sources;
}

} // namespace

class AnytimeTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void theFirstPolicyComesEarlyAndTheLastLeaderWins() {
        Run run(exampleNamed("gripper").sources());
        const auto leaders = leadersOf(run);
        QVERIFY(leaders.size() > 1 && leaders.front() == 0U && leaders.back() == endOf(run).attempt);
        QVERIFY(!endOf(run).isSettled);
        const double first = run.result()->statistics.firstPolicySeconds.value();
        QVERIFY(first > 0 && first < run.result()->statistics.seconds);
    }

    void settlingKeepsThePolicyThatWasNamed_data() {
        QTest::addColumn<bool>("isForDlplan");
        QTest::addColumn<int>("settleAt");
        QTest::newRow("the first") << false << 1;
        QTest::newRow("the second") << false << 2;
        QTest::newRow("in the middle of a wave") << true << 1;
    }
    void settlingKeepsThePolicyThatWasNamed() {
        QFETCH(const bool, isForDlplan);
        QFETCH(const int, settleAt);
        std::vector<Policy> policies;
        for (const int threads : {1, 2}) {
            Run run(exampleNamed("gripper").sources());
            run.options.isForDlplan = isForDlplan;
            const auto leaders = leadersOf(run, settleAt, threads);
            QCOMPARE(std::ssize(leaders), settleAt);
            QVERIFY(endOf(run).isSettled && leaders.back() == endOf(run).attempt &&
                    run.result()->solvesAll());
            QVERIFY(run.result()->policy == attemptsOf(run).at(endOf(run).attempt).result->policy);
            QVERIFY(run.result()->forecast.value().verdict == Forecast::Verdict::Likely);
            const Run opened = parseRun({"run", runText(run)});
            VERIFY_HAS(summaryText(opened), "The search was ended at this policy");
            VERIFY_HAS(whyItWon(attemptsOf(opened), endOf(opened)), "you settled for it");
            policies.push_back(run.result()->policy.value());
        }
        QVERIFY(policies[0] == policies[1]);
    }

    void aFailureHasNoFirstPolicy() {
        const Run& run = learnedExample("post");
        QVERIFY(summaryJson(run)["first_policy_seconds"].is_null());
        QVERIFY(summaryJson(learnedExample("gripper"))["first_policy_seconds"].is_number());
    }

    void aLeaderThatFailsACloserLookNeverWins() {
        Run run(markingSources());
        run.options = {.complexity = 6, .isForDlplan = true, .withoutPractice = true};
        const auto leaders = leadersOf(run);
        const Finished& end = endOf(run);
        QVERIFY(std::ranges::count(end.refuted, leaders.front()) == 1);
        QVERIFY(std::ranges::count(end.refuted, end.attempt) == 0 && leaders.back() == end.attempt);
        // Nothing that is known to fail is offered to the user again.
        QVERIFY(leaders.size() > 2 && !leaders[1]);
        QVERIFY(std::ranges::none_of(leaders | std::views::drop(1), [&](auto leader) {
            return std::ranges::count(end.refuted, leader) > 0;
        }));
        QVERIFY(run.result()->solvesAll() && run.result()->sampledProblems == 0);
        const CompiledPolicy policy(run.dataset->vocabulary, run.result()->policy.value());
        for (const TaskPointer& task : run.dataset->problems) {
            QVERIFY(verify(policy, *task, {}, Control::none()).kind == Verdict::Kind::Proved);
        }
        QVERIFY(endOf(parseRun({"run", runText(run)})).refuted == end.refuted);
    }

    void theEndShowsTheVerdictsOfTheCloserLook() {
        Sources sources = markingSources();
        sources.problems.pop_back();
        const Run run =
            parseRun({"run", runText(learned(sources, {.complexity = 6, .withoutPractice = true}))});
        QVERIFY(attemptsOf(run).at(endOf(run).attempt).result->sampledProblems > 0);
        QCOMPARE(run.result()->verification(), "proved");
        const Snapshot end = run.lastSnapshot();
        QCOMPARE(countOf(end.tests.back()->verdicts, Verdict::Kind::Proved), sources.problems.size());
    }
};

GENEX_TEST(AnytimeTest)

} // namespace genex::test

#include "anytime_test.moc"
