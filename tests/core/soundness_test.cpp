#include "core/planning/goal_distances.h"
#include "core/planning/planner.h"
#include "core/policy/execution.h"
#include "core/policy/policy_text.h"
#include "core/policy/termination.h"
#include "core/policy/verification.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_domain.h"

#include <fmt/format.h>

// Every shortcut that can decide a verdict, held against the plain way on random domains.

namespace genex::test {
namespace {

/// A problem's states and moves, found with no merging, pruning or hashing.
struct PlainSpace {
    using Accepts = std::function<bool(const State&, const State&)>;

    explicit PlainSpace(
        const Task& task, const Accepts& accepts = [](const State&, const State&) { return true; }) {
        constexpr std::size_t mostStates = 150;
        for (std::vector<State> open{task.initialState()}; !open.empty() && isComplete;) {
            const State state = open.back();
            open.pop_back();
            const auto [entry, isNew] = moves.try_emplace(state);
            if (task.isGoal(state)) {
                goals.insert(state);
            } else if (isNew) {
                entry->second = movesFrom(task, state, accepts);
                isStuck = isStuck || entry->second.empty();
                open.insert(open.end(), entry->second.begin(), entry->second.end());
            }
            isComplete = moves.size() <= mostStates;
        }
    }

    static std::set<State> movesFrom(const Task& task, const State& state, const Accepts& accepts) {
        std::set<State> found;
        for (std::size_t schema = 0; schema < task.domain().actions.size(); ++schema) {
            task.forEachAction(state, schema, [&](const Action& action) {
                if (State next = task.successor(state, action); next != state && accepts(state, next)) {
                    found.insert(std::move(next));
                }
                return true;
            });
        }
        return found;
    }

    /// The steps to a goal, from the states where some moves lead to one, or else where all of them do.
    std::map<State, std::uint32_t> stepsToGoal(bool byAllMoves) const {
        std::map<State, std::uint32_t> steps;
        std::set<State> layer = goals;
        for (std::uint32_t distance = 0; !layer.empty(); ++distance) {
            for (const State& state : std::exchange(layer, {})) {
                steps[state] = distance;
            }
            for (const auto& [state, targets] : moves) {
                const std::size_t arriving =
                    std::ranges::count_if(targets, [&](const State& next) { return steps.contains(next); });
                if (!steps.contains(state) && arriving > 0 && (!byAllMoves || arriving == targets.size())) {
                    layer.insert(state);
                }
            }
        }
        return steps;
    }

    bool alwaysEndsInAGoal() const { return stepsToGoal(true).size() == moves.size(); }

    std::map<State, std::set<State>> moves;
    std::set<State> goals;
    bool isStuck = false;
    bool isComplete = true;
};

PlainSpace::Accepts acceptanceBy(const CompiledPolicy& policy, const Task& task) {
    return [&policy, evaluator = std::make_shared<StateEvaluator>(policy.graph(), task)](const State& before,
                                                                                         const State& after) {
        const auto values = evaluator->values(before);
        return acceptingRule(policy.policy(), values, evaluator->values(after)).has_value();
    };
}

/// A random problem with a random policy.
struct Drawn {
    Drawn(std::uint64_t seed, std::size_t objects)
        : maker(seed),
          problem(maker.problem(objects)),
          task(taskOf(maker.domain().text, problem.text)),
          policy(policyFor(*task, maker.policy())),
          text(fmt::format("seed {}\n{}\n{}\n{}", seed, maker.domain().text, problem.text,
                           policyText(policy.policy()))) {}

    RandomDomain maker;
    Source problem;
    TaskPointer task;
    CompiledPolicy policy;
    std::string text;
};

} // namespace

class SoundnessTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void verificationAgreesWithAPlainSearch() {
        std::map<Verdict::Kind, int> seen;
        int merged = 0;
        for (std::uint64_t seed = 0; seed < 6000; ++seed) {
            const Drawn drawn(seed, 2 + seed % 2);
            const PlainSpace plain(*drawn.task, acceptanceBy(drawn.policy, *drawn.task));
            if (!plain.isComplete) {
                continue;
            }
            // Looking for loops turns merging off.
            const Verdict whole = verify(drawn.policy, *drawn.task, {.findLoops = true}, Control::none());
            const Verdict merging = verify(drawn.policy, *drawn.task, {}, Control::none());
            QVERIFY2((whole.kind == Verdict::Kind::Proved) == plain.alwaysEndsInAGoal(), drawn.text.c_str());
            QVERIFY2((whole.kind == Verdict::Kind::Stuck) == plain.isStuck, drawn.text.c_str());
            QVERIFY2((merging.kind == Verdict::Kind::Stuck) == plain.isStuck, drawn.text.c_str());
            QVERIFY2(whole.kind != Verdict::Kind::Loops || !Termination(drawn.policy.policy()).isProved(),
                     drawn.text.c_str());
            ++seen[whole.kind];
            merged += whole.solves() && merging.states < whole.states ? 1 : 0;
        }
        QVERIFY(seen[Verdict::Kind::Stuck] > 100 && seen[Verdict::Kind::Loops] > 10 && merged > 50);
    }

    void whatIsProvedIsSolvedUnderEverySeed() {
        int proved = 0;
        for (std::uint64_t seed = 0; seed < 3000; ++seed) {
            const Drawn drawn(seed, 2 + seed % 5);
            const VerificationOptions options{.maxStates = 300, .trajectories = 0, .findLoops = true};
            if (verify(drawn.policy, *drawn.task, options, Control::none()).kind != Verdict::Kind::Proved) {
                continue;
            }
            ++proved;
            for (std::uint64_t way = 0; way < 10; ++way) {
                const Execution run = execute(drawn.policy, *drawn.task, {.seed = way}, Control::none());
                QVERIFY2(run.solved() && reachesGoal(*drawn.task, run.plan), drawn.text.c_str());
            }
        }
        QVERIFY(proved > 100);
    }

    void pruningLeavesAMoveWhereThereIsOne() {
        int withMove = 0;
        for (std::uint64_t seed = 0; seed < 8000; ++seed) {
            const Drawn drawn(seed, 12);
            const State& state = drawn.task->initialState();
            const auto moves =
                PlainSpace::movesFrom(*drawn.task, state, acceptanceBy(drawn.policy, *drawn.task));
            for (const Preference preference : {Preference::EarliestRule, Preference::None}) {
                const auto chosen =
                    MoveChooser(drawn.policy, *drawn.task, preference, seed, Control::none()).choose(state);
                QVERIFY2(chosen ? moves.contains(drawn.task->successor(state, *chosen)) : moves.empty(),
                         drawn.text.c_str());
            }
            withMove += moves.empty() ? 0 : 1;
        }
        QVERIFY(withMove > 100);
    }

    void theChosenMoveIsOneOfTheEarliestRule() {
        int withChoice = 0;
        for (std::uint64_t seed = 0; seed < 8000; ++seed) {
            const Drawn drawn(seed, 4);
            const State& state = drawn.task->initialState();
            StateEvaluator evaluator(drawn.policy.graph(), *drawn.task);
            const auto ruleFor = [&evaluator, &policy = drawn.policy.policy(),
                                  values = evaluator.values(state)](const State& next) {
                return acceptingRule(policy, values, evaluator.values(next)).value();
            };
            std::set<std::size_t> rules;
            for (const State& next :
                 PlainSpace::movesFrom(*drawn.task, state, acceptanceBy(drawn.policy, *drawn.task))) {
                rules.insert(ruleFor(next));
            }
            if (rules.size() > 1) {
                MoveChooser chooser(drawn.policy, *drawn.task, Preference::EarliestRule, seed,
                                    Control::none());
                QVERIFY2(ruleFor(drawn.task->successor(state, chooser.choose(state).value())) ==
                             *rules.begin(),
                         drawn.text.c_str());
                ++withChoice;
            }
        }
        QVERIFY(withChoice > 100);
    }

    void distancesAndDeadEndsAgreeWithAPlainSearch() {
        int deadEnds = 0;
        for (std::uint64_t seed = 0; seed < 2000; ++seed) {
            const Drawn drawn(seed, 2);
            const PlainSpace plain(*drawn.task);
            if (!plain.isComplete) {
                continue;
            }
            const auto steps = plain.stepsToGoal(false);
            const GoalDistances distances(*drawn.task, 1000, Control::none());
            const Planner planner(drawn.task);
            StateShapes shapes(*drawn.task);
            for (const auto& [state, targets] : plain.moves) {
                const bool isAlive = steps.contains(state);
                QVERIFY2(distances.of(shapes.of(state)) ==
                             (isAlive ? steps.at(state) : GoalDistances::deadEnd),
                         drawn.text.c_str());
                QVERIFY2(!isAlive || !planner.isPlainDeadEnd(state, Control::none()), drawn.text.c_str());
                deadEnds += isAlive ? 0 : 1;
            }
            for (const auto kind :
                 {PlannerKind::Siw, PlannerKind::Bfws, PlannerKind::Optimal, PlannerKind::Greedy}) {
                const State& start = drawn.task->initialState();
                QVERIFY2(planner.solve(start, {kind}, Control::none()).status ==
                             (steps.contains(start) ? SearchResult::Status::Solved
                                                    : SearchResult::Status::Unsolvable),
                         drawn.text.c_str());
            }
        }
        QVERIFY(deadEnds > 100);
    }

    void whatLearningProvesHoldsInEachProblem() {
        int solved = 0;
        for (std::uint64_t seed = 0; seed < 3000; ++seed) {
            RandomDomain maker(seed);
            const Sources sources{maker.domain(), maker.nearTwins(2)};
            const std::string text =
                sources.domain.text + "\n" + sources.problems[0].text + "\n" + sources.problems[1].text;
            if (!std::ranges::all_of(Dataset(sources).problems,
                                     [](const TaskPointer& task) { return PlainSpace(*task).isComplete; })) {
                continue;
            }
            const Run run = learned(sources, {.strategy = seed % 4 == 0 ? Strategy::Paper : Strategy::Layers,
                                              .complexity = 4,
                                              .withoutPractice = true});
            const auto statuses = run.lastSnapshot().statuses;
            for (ProblemId problem = 0; problem < statuses.size(); ++problem) {
                const Task& task = run.task(problem);
                if (statuses[problem] == ProblemReport::Status::Unsolvable) {
                    QVERIFY2(PlainSpace(task).goals.empty(), text.c_str());
                } else if (run.result()->solved()) {
                    const CompiledPolicy policy(run.dataset->vocabulary, *run.result()->policy);
                    QVERIFY2(PlainSpace(task, acceptanceBy(policy, task)).alwaysEndsInAGoal(), text.c_str());
                    ++solved;
                }
            }
        }
        QVERIFY(solved > 100);
    }
};

GENEX_TEST(SoundnessTest)

} // namespace genex::test

#include "soundness_test.moc"
