#include "core/learning/portfolio/robustness.h"

#include "core/policy/execution.h"

#include <numeric>

namespace genex {
namespace {

/// More notice rarer failures, and each runs the policy once, for every policy found.
constexpr std::size_t walkCount = 128;
/// More vary the walks, but bring in the smaller problems, whose states are seldom new.
constexpr std::size_t mostProblemsForWalks = 16;
/// Larger problems would be more like the tests, and each run would take longer.
constexpr std::size_t mostObjectsForWalks = 100;
/// Longer walks reach stranger states, and more of them are dead ends.
constexpr std::size_t stepsPerObject = 5;

std::vector<TaskPointer> largestFirst(const Dataset& dataset) {
    auto problems = dataset.problems;
    std::erase_if(problems,
                  [](const TaskPointer& task) { return task->objectCount() > mostObjectsForWalks; });
    std::ranges::stable_sort(problems, std::greater(), &Task::objectCount);
    return problems;
}

State walkFromTheStart(const Task& task, Random& random) {
    const auto admitsAll = [](ObjectId, std::span<const ObjectId>) { return true; };
    const Query::Guide guide{&random, admitsAll};
    std::vector<std::size_t> schemas(task.domain().actions.size());
    std::iota(schemas.begin(), schemas.end(), 0);
    State state = task.initialState();
    for (std::size_t steps = 1 + random.below(stepsPerObject * task.objectCount() + 1); steps > 0; --steps) {
        random.shuffle(schemas);
        std::optional<Action> chosen;
        for (std::size_t i = 0; i < schemas.size() && !chosen; ++i) {
            const auto takeFirst = [&](const Action& action) {
                chosen = action;
                return false;
            };
            task.forEachAction(state, schemas[i], takeFirst, &guide);
        }
        if (!chosen) {
            break;
        }
        state = task.successor(state, *chosen);
    }
    return state;
}

} // namespace

double failureRateAfterWalks(const CompiledPolicy& policy, const Dataset& dataset, const Control& control) {
    const auto problems = largestFirst(dataset);
    std::vector<TaskPointer> largest;
    for (std::size_t i = 0; i < problems.size() && largest.size() < mostProblemsForWalks; ++i) {
        if (const Execution run = execute(policy, *problems[i], {.preference = Preference::None}, control);
            run.solved() && !run.plan.empty()) {
            largest.push_back(problems[i]);
        }
    }
    double failures = 0;
    for (std::size_t trial = 0; trial < walkCount && !largest.empty(); ++trial) {
        const Task& task = *largest[trial % largest.size()];
        Random random(trial);
        failures +=
            execute(policy, task,
                    {.seed = trial, .start = walkFromTheStart(task, random), .preference = Preference::None},
                    control)
                    .solved()
                ? 0
                : 1;
    }
    return failures / walkCount;
}

PolicySize weightOf(const Result& result, const LearningJob& job) {
    // For any failure after a walk. More would take a larger policy for a fault that may only be a dead end.
    constexpr double leastPenalty = 0.25;
    // More would let a policy that memorizes win just by being seldom at a loss.
    constexpr double mostPenalty = 0.5;
    if (!result.policy) {
        return std::numeric_limits<PolicySize>::max();
    }
    double failureRate = 1;
    try {
        failureRate = result.solved() ? failureRateAfterWalks({job.dataset.vocabulary, *result.policy},
                                                              job.dataset, job.control)
                                      : 1;
    } catch (const Interrupted&) { // NOLINT(bugprone-empty-catch): the policy is kept, and the next attempt
                                   // meets the limit.
    }
    const double penalty = failureRate > 0 ? std::min(leastPenalty + failureRate, mostPenalty) : 0;
    return static_cast<PolicySize>(sizeOf(*result.policy) * (1 + penalty));
}

double planLengthRatio(const CompiledPolicy& policy, const CompiledPolicy& other, const Dataset& dataset,
                       const Control& control) {
    auto problems = largestFirst(dataset);
    problems.resize(std::min(problems.size(), mostProblemsForWalks));
    double own = 1;
    double others = 1;
    for (const TaskPointer& task : problems) {
        const Execution run = execute(policy, *task, {}, control);
        if (const Execution rival = execute(other, *task, {}, control); run.solved() && rival.solved()) {
            own += static_cast<double>(run.plan.size());
            others += static_cast<double>(rival.plan.size());
        }
    }
    return own / others;
}

} // namespace genex
