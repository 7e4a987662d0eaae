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
    auto problems = dataset.problems;
    std::erase_if(problems,
                  [](const TaskPointer& task) { return task->objectCount() > mostObjectsForWalks; });
    std::ranges::stable_sort(problems, std::greater(), &Task::objectCount);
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

} // namespace genex
