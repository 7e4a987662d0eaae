#include "core/planning/goal_distances.h"

#include <numeric>

namespace genex {
namespace {

constexpr std::size_t transitionsPerState = 15;
/// Many objects that are alike make each shape dear, though there may be few.
constexpr std::size_t workPerShape = 1000;
/// Where each transition takes that much, it is not worth going far.
constexpr std::size_t shareIfDear = 10;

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

GoalDistances::GoalDistances(const Task& task, std::size_t maxShapes, const Control& control) {
    StateShapes shapes(task);
    StateRegistry states;
    StateRegistry metShapes;
    const auto idOf = [&](StateView state) {
        if (const auto known = states.find(state)) {
            return *known;
        }
        const auto [id, isNew] = metShapes.insert(shapes.of(state));
        return isNew ? states.insert(state).id : id;
    };
    std::vector<Transition> transitions;
    std::vector<StateId> solvable;
    std::size_t atoms = 0;
    for (StateId id = idOf(task.initialState()); id < states.size(); ++id) {
        if (task.isGoal(states[id])) {
            solvable.push_back(id);
            continue;
        }
        control.checkpoint();
        const bool fits = task.forEachSuccessor(states[id], [&](const Action&, StateView next) {
            transitions.push_back({idOf(next), id});
            atoms += next.size();
            work_ = atoms + shapes.work();
            return transitions.size() <= maxShapes * transitionsPerState && states.size() <= maxShapes &&
                   work_ <= maxShapes * workPerShape /
                                (work_ > transitions.size() * workPerShape ? shareIfDear : 1);
        });
        if (!fits) {
            return;
        }
    }

    shapes_ = std::move(metShapes);
    distances_.assign(states.size(), deadEnd);
    for (const StateId goal : solvable) {
        distances_[goal] = 0;
    }
    const Predecessors predecessors(states.size(), transitions);
    for (std::size_t next = 0; next < solvable.size(); ++next) {
        const StateId id = solvable[next];
        for (std::uint32_t i = predecessors.starts[id]; i < predecessors.starts[id + 1]; ++i) {
            if (const StateId source = predecessors.sources[i]; distances_[source] == deadEnd) {
                distances_[source] = distances_[id] + 1;
                solvable.push_back(source);
            }
        }
    }
}

std::optional<std::uint32_t> GoalDistances::of(ShapeView shape) const {
    const auto id = shapes_.find(shape);
    return id ? std::optional(distances_[*id]) : std::nullopt;
}

} // namespace genex
