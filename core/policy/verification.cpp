#include "core/policy/verification.h"

#include "core/policy/execution.h"
#include "core/policy/exploration.h"

#include <absl/cleanup/cleanup.h>

namespace genex {
namespace {

/// Bounds the work on states with very many successors, most of them rejected.
constexpr std::size_t successorsPerState = 30;

std::optional<Verdict> findLoop(const Task& task, const Exploration& exploration) {
    auto components = cyclicComponents(exploration.edges());
    if (components.empty()) {
        return std::nullopt;
    }
    auto& component = components.back();
    std::ranges::sort(component);
    // Every state of a component has a successor in it, so this walk comes back to where it has been.
    std::vector<StateId> walk;
    StateId state = component[0];
    while (std::ranges::find(walk, state) == walk.end()) {
        walk.push_back(state);
        StateId earliest = noState;
        for (const StateId next : exploration.edges()[state]) {
            earliest = std::ranges::binary_search(component, next) ? std::min(earliest, next) : earliest;
        }
        state = earliest;
    }
    const StateRegistry& states = exploration.states();
    walk.erase(walk.begin(), std::ranges::find(walk, state));
    Verdict verdict{Verdict::Kind::Loops, states.size(), states.planTo(task, state)};
    verdict.loopStart = verdict.path.size();
    for (std::size_t i = 0; i < walk.size(); ++i) {
        verdict.path.push_back(
            task.actionBetween(states[walk[i]], states[walk[(i + 1) % walk.size()]]).value());
    }
    return verdict;
}

bool isWithin(const Exploration& exploration, std::size_t maxStates) {
    return exploration.states().size() <= maxStates && exploration.judged() <= maxStates * successorsPerState;
}

Verdict explore(const Task& task, Exploration& exploration, std::size_t maxStates,
                Callback<bool()> isWanted) {
    const StateRegistry& states = exploration.states();
    while (isWithin(exploration, maxStates) && isWanted() && exploration.advance()) {
        if (!exploration.stuck().empty()) {
            return {Verdict::Kind::Stuck, states.size(), states.planTo(task, exploration.stuck()[0])};
        }
    }
    if (auto loop = findLoop(task, exploration)) {
        return *loop;
    }
    return {exploration.open().empty() ? Verdict::Kind::Proved : Verdict::Kind::Sampled, states.size()};
}

/// Gives up, with a meaningless verdict, once nobody wants the answer. `variation` changes the random
/// trajectories.
Verdict verifyWhileWanted(const CompiledPolicy& policy, const Task& task, const VerificationOptions& options,
                          std::uint64_t variation, const Control& control, Callback<bool()> isWanted) {
    Exploration exploration(policy, task, options.findLoops, control);
    Verdict verdict = explore(task, exploration, options.maxStates, isWanted);
    verdict.judged = exploration.judged();
    Random seeds(options.seed + variation);
    for (int i = 0; i < options.trajectories && verdict.kind == Verdict::Kind::Sampled && isWanted(); ++i) {
        // The first is the one that users get when they run the policy.
        const ExecutionOptions random{.seed = seeds.next(), .preference = Preference::None};
        auto run = execute(policy, task, i == 0 ? ExecutionOptions{.seed = options.seed} : random, control);
        verdict.judged += run.judged;
        if (!run.solved()) {
            verdict.kind =
                run.ending == Execution::Ending::Loops ? Verdict::Kind::Loops : Verdict::Kind::Stuck;
            verdict.path = std::move(run.plan);
            verdict.loopStart = run.loopStart;
        }
    }
    return verdict;
}

} // namespace

Verdict verify(const CompiledPolicy& policy, const Task& task, const VerificationOptions& options,
               const Control& control) {
    return verifyWhileWanted(policy, task, options, 0, control, [] { return true; });
}

std::vector<Plan> pathsToStuckStates(const CompiledPolicy& policy, const Task& task, std::size_t count,
                                     std::size_t maxStates, const Control& control) {
    Exploration exploration(policy, task, false, control);
    while (isWithin(exploration, maxStates) && exploration.advance()) {
    }
    // States that were found one after the other are mostly alike.
    const auto& stuck = exploration.stuck();
    std::vector<Plan> paths(std::min(count, stuck.size()));
    for (std::size_t i = 0; i < paths.size(); ++i) {
        paths[i] = exploration.states().planTo(task, stuck[(i + 1) * stuck.size() / paths.size() - 1]);
    }
    return paths;
}

std::vector<Verdict> verifyInOrder(const CompiledPolicy& policy, const std::vector<TaskPointer>& tasks,
                                   std::size_t failures, const VerificationOptions& options,
                                   const Control& control, const std::function<void(std::size_t)>& onProgress,
                                   const std::function<void(std::size_t, double)>& onSpent) {
    std::vector<Verdict> verdicts(tasks.size());
    std::atomic<std::size_t> wanted = tasks.size();
    std::mutex mutex;
    std::vector<std::size_t> failed;
    std::size_t finished = 0;
    parallelFor(tasks.size(), [&](std::size_t i) {
        if (i >= wanted) {
            return;
        }
        const absl::Cleanup tell = [&, start = control.seconds()] {
            if (onSpent) {
                onSpent(i, control.seconds() - start);
            }
        };
        // Problems that are alike then sample different trajectories.
        verdicts[i] = verifyWhileWanted(policy, *tasks[i], options, i, control, [&] { return i < wanted; });
        const std::scoped_lock lock(mutex);
        if (!verdicts[i].solves()) {
            failed.insert(std::ranges::lower_bound(failed, i), i);
            wanted = failed.size() >= failures ? failed[failures - 1] + 1 : tasks.size();
        }
        if (onProgress) {
            onProgress(++finished);
        }
    });
    verdicts.resize(wanted);
    return verdicts;
}

} // namespace genex
