#include "core/policy/fallback.h"

#include "core/planning/plan.h"
#include "core/planning/planner.h"

#include <fmt/format.h>

namespace genex {
namespace {

class Rescue {
public:
    Rescue(const CompiledPolicy& policy, const TaskPointer& task, const ExecutionOptions& options,
           const Control& control)
        : policy_(policy),
          task_(*task),
          options_(options),
          control_(control),
          planner_(task),
          chooser_(policy, *task, options.preference, options.seed, control),
          start_(options.start.value_or(task->initialState())) {}

    std::optional<Execution> of(const Execution& failure) {
        // The policy may undo what the planner did. So when it has met no more goals since, the planner meets
        // one for it, and after that all of them.
        std::size_t fewestUnmet = std::numeric_limits<std::size_t>::max();
        std::size_t setbacks = 0;
        for (Execution part = failure; append(part), !part.solved();
             part = execute(policy_, task_, options_, control_)) {
            const std::size_t unmet = task_.goal().unmetCount(run_.lastState);
            setbacks = unmet < fewestUnmet ? 0 : setbacks + 1;
            fewestUnmet = std::min(fewestUnmet, unmet);
            const bool wasNudged = setbacks <= mostSetbacks && nudge(setbacks < mostSetbacks - 1);
            if (!wasNudged && !finish()) {
                return std::nullopt;
            }
            options_.start = run_.lastState;
        }
        run_.ending = Execution::Ending::Assisted;
        return run_;
    }

private:
    /// More leave more of a plan to the policy, and each may make the plan longer.
    static constexpr std::size_t mostSetbacks = 4;
    /// As a brief search, for the longest. More find harder plans, and take more time and memory.
    static constexpr std::size_t timesAsLong = 16;

    void append(const Execution& part) {
        const std::size_t count = part.ending == Execution::Ending::Loops ? part.loopStart : part.plan.size();
        run_.plan.insert(run_.plan.end(), part.plan.begin(),
                         part.plan.begin() + static_cast<std::ptrdiff_t>(count));
        run_.lastState = part.lastState;
        run_.maxWidth = std::max(run_.maxWidth, part.maxWidth);
    }

    /// Follows a plan to one more goal, or to all. It may hand back as soon as the policy has a move.
    bool nudge(bool handsBack) {
        const State from = run_.lastState;
        const auto hasFewerUnmet = [&, unmet = task_.goal().unmetCount(from)](StateView state) {
            return task_.goal().unmetCount(state) < unmet;
        };
        const std::size_t states = briefSearchesOf(task_, timesAsLong)[0].maxStates;
        SearchBudget budget(briefSearchesOf(task_)[0].maxStates, control_);
        auto plan = iteratedWidth(task_, from, 1, hasFewerUnmet, budget);
        if (!plan) {
            plan = planner_.toOneMoreGoal(from, states, control_);
        }
        if (!plan) {
            plan = wholePlanFrom(from);
        }
        for (const Action& action : plan.value_or(Plan())) {
            take(action);
            if (handsBack && chooser_.choose(run_.lastState)) {
                break;
            }
        }
        return plan.has_value();
    }

    /// Plans to the goal, from ever further back.
    bool finish() {
        const Plan done = run_.plan;
        for (std::size_t back = 0;; back = std::min(std::max<std::size_t>(back * 4, 2), done.size())) {
            run_.plan.assign(done.begin(), done.end() - static_cast<std::ptrdiff_t>(back));
            std::erase_if(run_.plannerSteps, [&](std::size_t step) { return step >= run_.plan.size(); });
            run_.lastState = start_;
            std::ranges::for_each(run_.plan, [&](const Action& action) {
                run_.lastState = task_.successor(run_.lastState, action);
            });
            if (const auto plan = wholePlanFrom(run_.lastState)) {
                std::ranges::for_each(*plan, [&](const Action& action) { take(action); });
                return true;
            }
            if (back == done.size()) {
                return false;
            }
        }
    }

    std::optional<Plan> wholePlanFrom(const State& state) {
        if (state == hopeless_) {
            return std::nullopt;
        }
        auto searches = briefSearchesOf(task_);
        std::ranges::copy(briefSearchesOf(task_, timesAsLong), std::back_inserter(searches));
        SearchResult result = planner_.solveInTurn(state, searches, control_);
        if (!result.solved()) {
            hopeless_ = state;
            return std::nullopt;
        }
        return std::move(result.plan);
    }

    void take(const Action& action) {
        run_.plannerSteps.push_back(run_.plan.size());
        run_.plan.push_back(action);
        run_.lastState = task_.successor(run_.lastState, action);
    }

    const CompiledPolicy& policy_;
    const Task& task_;
    ExecutionOptions options_;
    const Control& control_;
    Planner planner_;
    MoveChooser chooser_;
    State start_;
    std::optional<State> hopeless_;
    Execution run_;
};

} // namespace

Execution executeWithFallback(const CompiledPolicy& policy, const TaskPointer& task,
                              const ExecutionOptions& options, const Control& control) {
    Execution alone = execute(policy, *task, options, control);
    return alone.solved() ? alone : Rescue(policy, task, options, control).of(alone).value_or(alone);
}

std::string planText(const Task& task, const Execution& run) {
    std::string text = planText(task, run.plan);
    if (run.plannerSteps.empty()) {
        return text;
    }
    std::string marked =
        fmt::format("; the planner chose {} of the {} actions\n", run.plannerSteps.size(), run.plan.size());
    for (std::size_t step = 0, begin = 0; begin < text.size();) {
        const std::size_t end = text.find('\n', begin) + 1;
        if (text[begin] == '(' && std::ranges::binary_search(run.plannerSteps, step++)) {
            marked += "; planner\n";
        }
        marked += text.substr(begin, end - begin);
        begin = end;
    }
    return marked;
}

} // namespace genex
