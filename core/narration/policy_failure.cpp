#include "core/narration/policy_failure.h"

#include "core/features/state_evaluator.h"
#include "core/narration/choices.h"
#include "core/narration/forecast.h"
#include "core/planning/plan.h"
#include "core/policy/execution.h"
#include "core/policy/judged_moves.h"
#include "core/policy/rule_wording.h"

#include <fmt/format.h>

namespace genex {
namespace {

class FailureSearch {
public:
    FailureSearch(const CompiledPolicy& policy, const TaskPointer& task, Verdict verdict,
                  const Control& control)
        : policy_(policy),
          planner_(task),
          control_(control),
          states_(statesAlong(*task, task->initialState(), verdict.path)),
          failure_{task, std::move(verdict)} {}

    PolicyFailure explain() && {
        const std::size_t last = states_.size() - 1;
        if (failure_.verdict.kind == Verdict::Kind::Loops) {
            const std::size_t first = failure_.verdict.loopStart;
            blame(first, "begins a round that ends where it began");
        } else if (const SearchResult onward = planFrom(last); onward.solved() && !onward.plan.empty()) {
            look(last, onward.plan[0]);
            failure_.cause =
                fmt::format("The planner goes on with {}, which no rule accepts. The closest is this: {}",
                            failure_.task->text(onward.plan[0]),
                            verdictSentence(policy_.policy(), failure_.before, failure_.after));
        } else if (onward.status == SearchResult::Status::Unsolvable) {
            explainDeadEnd();
        } else {
            look(last, {});
            failure_.cause =
                "No rule accepts a move there. The planner gave up too, so it may be a dead end.";
        }
        return std::move(failure_);
    }

private:
    SearchResult planFrom(std::size_t step) const {
        constexpr std::size_t patience = 10;
        return planner_.solveInTurn(states_[step], briefSearchesOf(*failure_.task, patience), control_);
    }

    void explainDeadEnd() {
        std::size_t low = 0;
        for (std::size_t dead = states_.size() - 1; low < dead;) {
            const std::size_t middle = (low + dead) / 2;
            if (planFrom(middle).status == SearchResult::Status::Unsolvable) {
                dead = middle;
            } else {
                low = middle + 1;
            }
        }
        if (low == 0) {
            look(0, {});
            failure_.cause = "This problem has no plan at all, so the policy is not to blame.";
        } else {
            blame(low - 1, planFrom(low - 1).solved() ? "enters a dead end"
                                                      : "leaves no plan, if there was one before");
        }
    }

    void blame(std::size_t step, std::string_view fault) {
        look(step, failure_.verdict.path.at(step));
        failure_.isMoveBad = true;
        const auto rule = acceptingRule(policy_.policy(), failure_.before, failure_.after);
        failure_.cause = fmt::format("Move {}, {}, {}. {} accepts it.", step + 1,
                                     failure_.task->text(failure_.verdict.path[step]), fault,
                                     rule ? ruleName(*rule) : "The policy");
    }

    void look(std::size_t step, std::optional<Action> move) {
        failure_.state = states_[step];
        failure_.next = move ? failure_.task->successor(failure_.state, *move) : failure_.state;
        failure_.move = std::move(move);
        StateEvaluator evaluator(policy_.graph(), *failure_.task, control_);
        failure_.before = evaluator.values(failure_.state);
        failure_.after = evaluator.values(failure_.next);
    }

    const CompiledPolicy& policy_;
    Planner planner_;
    const Control& control_;
    std::vector<State> states_;
    PolicyFailure failure_;
};

} // namespace

Verdict findFailure(const CompiledPolicy& policy, const Task& task, const Control& control) {
    const Execution usual = execute(policy, task, {}, control);
    return usual.solved() ? verify(policy, task, {}, control) : failedVerdictOf(usual);
}

std::optional<PolicyFailure> explainFailure(const CompiledPolicy& policy, const TaskPointer& task,
                                            const Control& control) {
    Verdict verdict = findFailure(policy, *task, control);
    if (verdict.solves()) {
        return std::nullopt;
    }
    return FailureSearch(policy, task, std::move(verdict), control).explain();
}

const Source* doubtfulProblemOf(const Run& run, const Result& result) {
    const ProblemVerdict* own = firstFailure(result.unplanned);
    return own ? &run.sourceOf(own->problem) : problemToAdd(run.sources, result);
}

} // namespace genex
