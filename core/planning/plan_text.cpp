#include "core/planning/ground_reader.h"
#include "core/planning/plan.h"
#include "core/planning/plan_cost.h"
#include "core/planning/plan_forms.h"
#include "core/planning/state_registry.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

#include <set>

namespace genex {
namespace {

/// Whether another action with the same text could be taken too, and would lead elsewhere.
bool isAmbiguous(const Task& task, StateView state, const Action& action, StateView next) {
    const auto& schemas = task.domain().actions;
    return std::ranges::any_of(
        schemasNamed(task.domain(), schemas[action.schema].name), [&](std::uint32_t schema) {
            const Action other{schema, action.arguments};
            return schema != action.schema && schemas[schema].parameterCount == action.arguments.size() &&
                   task.isApplicable(state, other) && !std::ranges::equal(task.successor(state, other), next);
        });
}

/// Where actions share a name, a step can be read in several ways. All readings are followed side by side.
class PlanReadings {
public:
    explicit PlanReadings(const Task& task)
        : task_(task), ends_{{task.initialState(), task.isGoal(task.initialState()), {}}} {}

    std::size_t count() const { return ends_.size(); }

    void extend(const std::vector<Action>& alternatives) {
        std::vector<End> extended;
        std::set<std::pair<State, bool>> known;
        for (const End& end : ends_) {
            for (const Action& action : alternatives) {
                if (!task_.isApplicable(end.state, action)) {
                    continue;
                }
                State next = task_.successor(end.state, action);
                if (const bool hasMetGoal = end.hasMetGoal || task_.isGoal(next);
                    known.emplace(next, hasMetGoal).second) {
                    steps_.push_back({action, end.lastStep});
                    extended.push_back({std::move(next), hasMetGoal, steps_.size() - 1});
                }
            }
        }
        ends_ = std::move(extended);
    }

    std::optional<Plan> oneThatMeetsTheGoal() const {
        const auto end = std::ranges::find_if(ends_, &End::hasMetGoal);
        if (end == ends_.end()) {
            return std::nullopt;
        }
        Plan plan;
        for (auto step = end->lastStep; step; step = steps_[*step].before) {
            plan.push_back(steps_[*step].action);
        }
        std::ranges::reverse(plan);
        return plan;
    }

private:
    struct Step {
        Action action;
        std::optional<std::size_t> before;
    };
    struct End {
        State state;
        bool hasMetGoal;
        std::optional<std::size_t> lastStep;
    };

    const Task& task_;
    std::vector<Step> steps_;
    std::vector<End> ends_;
};

Plan readSteps(const Task& task, const Source& source, const std::vector<Syntax>& steps) {
    constexpr std::size_t mostReadings = 2000;
    const GroundReader reader(task);
    PlanReadings readings(task);
    for (std::size_t i = 0; i < steps.size(); ++i) {
        readings.extend(reader.actions(source, steps[i]));
        if (readings.count() == 0) {
            throw InputError(source, steps[i].offset,
                             fmt::format("step {} cannot be applied in {}", i + 1, task.name()));
        }
        if (readings.count() > mostReadings) {
            throw InputError(source, steps[i].offset,
                             "actions share names, and there are too many ways to read the plan up to here; "
                             "give the actions different names");
        }
    }
    auto plan = readings.oneThatMeetsTheGoal();
    if (!plan) {
        throw InputError(source.name, fmt::format("the plan {}does not reach the goal of {}",
                                                  steps.empty() ? "is empty, and " : "", task.name()));
    }
    return std::move(*plan);
}

/// No policy that terminates can imitate a step back to an earlier state, and none moves on from a goal.
Plan withoutNeedlessSteps(const Task& task, const Plan& plan, Callback<void(std::size_t, std::string)> note) {
    const auto states = statesAlong(task, task.initialState(), plan);
    const std::size_t length =
        std::ranges::find_if(states, [&](const State& state) { return task.isGoal(state); }) - states.begin();
    StateRegistry registry;
    std::vector<std::size_t> lastVisit(states.size());
    for (std::size_t step = 0; step <= length; ++step) {
        lastVisit[registry.insert(states[step]).id] = step;
    }
    Plan direct;
    for (std::size_t step = 0; step < length; ++step) {
        const std::size_t last = lastVisit[registry.find(states[step]).value()];
        if (last == step + 1) {
            note(step, fmt::format("step {} changes nothing, so it is cut", step + 1));
        } else if (last > step) {
            note(step, fmt::format("steps {} to {} are a loop, so they are cut", step + 1, last));
        }
        step = last;
        direct.push_back(plan[step]);
    }
    if (length < plan.size()) {
        note(length, fmt::format("the goal holds after {}, so the rest is cut", counted(length, "step")));
    }
    return direct;
}

} // namespace

std::string planText(const Task& task, const Plan& plan) {
    std::string text;
    State state = task.initialState();
    for (const auto& action : plan) {
        State next = task.successor(state, action);
        text += (isAmbiguous(task, state, action, next) ? exactText(task, action, '\n') : task.text(action)) +
                "\n";
        state = std::move(next);
    }
    const PlanCost cost = costOf(task, plan);
    return text + fmt::format("; cost = {:.15g} ({} cost)\n", cost.total, cost.isUnit ? "unit" : "general");
}

Plan parsePlan(const Task& task, const Source& source, Warnings* notes) {
    const auto steps = planSteps(source);
    WarningList list(source);
    Plan plan =
        withoutNeedlessSteps(task, readSteps(task, source, steps), [&](std::size_t step, std::string note) {
            list.add(steps[step].offset, std::move(note));
        });
    if (notes) {
        std::ranges::move(list.take(), std::back_inserter(*notes));
    }
    return plan;
}

} // namespace genex
