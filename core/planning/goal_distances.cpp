#include "core/planning/goal_distances.h"

#include "core/planning/state_registry.h"
#include "core/support/hash.h"

#include <numeric>

namespace genex {
namespace {

constexpr std::size_t transitionsPerState = 15;

struct Transition {
    StateId target;
    StateId source;
};

/// The sources of the transitions into state i are sources[starts[i]] up to sources[starts[i + 1]].
struct Predecessors {
    Predecessors(std::size_t stateCount, const std::vector<Transition>& transitions)
        : starts(stateCount + 2), sources(transitions.size()) {
        for (const auto& transition : transitions) {
            ++starts[transition.target + 2];
        }
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        for (const auto& transition : transitions) {
            sources[starts[transition.target + 1]++] = transition.source;
        }
    }

    std::vector<std::uint32_t> starts;
    std::vector<StateId> sources;
};

} // namespace

GoalDistances::GoalDistances(const Task& task, std::size_t maxStates, const Control& control) {
    StateRegistry states;
    std::vector<Transition> transitions;
    std::vector<std::pair<StateId, std::uint32_t>> solvable;
    states.insert(task.initialState());
    for (StateId id = 0; id < states.size(); ++id) {
        if (task.isGoal(states[id])) {
            solvable.emplace_back(id, 0);
            continue;
        }
        control.checkpoint();
        const bool fits = task.forEachSuccessor(states[id], [&](const Action&, StateView next) {
            transitions.push_back({states.insert(next).id, id});
            return ++generated_ <= maxStates * transitionsPerState && states.size() <= maxStates;
        });
        if (!fits) {
            return;
        }
    }
    isComplete_ = true;

    const Predecessors predecessors(states.size(), transitions);
    BitSet seen(states.size());
    for (std::size_t next = 0; next < solvable.size(); ++next) {
        const auto [id, distance] = solvable[next];
        distances_.emplace(hashRange(states[id]), distance);
        for (std::uint32_t i = predecessors.starts[id]; i < predecessors.starts[id + 1]; ++i) {
            if (seen.insert(predecessors.sources[i])) {
                solvable.emplace_back(predecessors.sources[i], distance + 1);
            }
        }
    }
}

std::optional<std::uint32_t> GoalDistances::of(StateView state) const {
    const auto found = distances_.find(hashRange(state));
    return found == distances_.end() ? std::nullopt : std::optional(found->second);
}

} // namespace genex
