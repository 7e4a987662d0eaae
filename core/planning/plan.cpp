#include "core/planning/plan.h"

#include "core/planning/state_registry.h"

namespace genex {
namespace {

/// From each state, takes the action that leads furthest along the plan.
Plan takeShortcuts(const Task& task, StateView start, const Plan& plan, const Control& control) {
    const auto states = statesAlong(task, start, plan);
    StateRegistry registry;
    std::vector<std::size_t> lastVisit(states.size());
    for (std::size_t step = 0; step < states.size(); ++step) {
        lastVisit[registry.insert(states[step]).id] = step;
    }
    Plan shorter;
    for (std::size_t step = lastVisit[0]; !task.isGoal(states[step]);) {
        control.checkpoint();
        Action best = plan[step];
        std::size_t furthest = lastVisit[registry.find(states[step + 1]).value()];
        task.forEachSuccessor(states[step], [&](const Action& action, StateView next) {
            if (const auto id = registry.find(next); id && lastVisit[*id] > furthest) {
                furthest = lastVisit[*id];
                best = action;
            }
            return true;
        });
        shorter.push_back(std::move(best));
        step = furthest;
    }
    return shorter;
}

/// Drops an action, and the later ones that then cannot be applied, whenever the rest reaches the goal.
Plan dropNeedlessActions(const Task& task, StateView start, Plan plan, const Control& control) {
    State before(start.begin(), start.end());
    for (std::size_t dropped = 0; dropped < plan.size();) {
        control.checkpoint();
        Plan rest;
        State state = before;
        for (std::size_t step = dropped + 1; step < plan.size(); ++step) {
            if (task.isApplicable(state, plan[step])) {
                state = task.successor(state, plan[step]);
                rest.push_back(plan[step]);
            }
        }
        if (task.isGoal(state)) {
            plan.resize(dropped);
            plan.insert(plan.end(), rest.begin(), rest.end());
        } else {
            before = task.successor(before, plan[dropped++]);
        }
    }
    return plan;
}

} // namespace

std::vector<State> statesAlong(const Task& task, StateView start, const Plan& plan) {
    std::vector<State> states{State(start.begin(), start.end())};
    for (const auto& action : plan) {
        states.push_back(task.successor(states.back(), action));
    }
    return states;
}

std::optional<std::size_t> firstVisit(const Task& task, StateView start, std::span<const Action> plan,
                                      StateView state) {
    State current(start.begin(), start.end());
    for (std::size_t step = 0; step < plan.size(); ++step) {
        if (std::ranges::equal(current, state)) {
            return step;
        }
        current = task.successor(current, plan[step]);
    }
    return std::nullopt;
}

Plan shortenPlan(const Task& task, StateView start, Plan plan, const Control& control) {
    for (std::size_t length = plan.size() + 1; plan.size() < length;) {
        length = plan.size();
        plan = dropNeedlessActions(task, start, takeShortcuts(task, start, plan, control), control);
    }
    return plan;
}

} // namespace genex
