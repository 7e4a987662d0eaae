#include "core/policy/coverage.h"

#include "core/planning/plan.h"
#include "core/planning/planner.h"
#include "core/policy/fallback.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

namespace genex {
namespace {

Trial runTrial(const CompiledPolicy& policy, const TaskPointer& problem, const TrialOptions& options,
               const Control& parent) {
    const Task& task = *problem;
    const Control control({.seconds = options.secondsEach}, &parent);
    Trial trial{.problem = task.name(), .objects = task.objectCount(), .warnings = task.warnings()};
    try {
        const Control::Scope scope(control);
        const Execution run = options.hasFallback
                                  ? executeWithFallback(policy, problem, options.execution, control)
                                  : execute(policy, task, options.execution, control);
        trial.ending = trialEndingOf(run.ending);
        trial.steps = run.plan.size();
        trial.maxWidth = run.maxWidth;
        trial.meanWidth = run.meanWidth;
        trial.plan = run.hasPlan() ? planText(task, run) : "";
        trial.plannerSteps = run.plannerSteps.size();
        trial.path = run.solved() ? Plan() : run.plan;
        trial.path.resize(run.plannerSteps.empty() ? trial.path.size() : run.plannerSteps[0]);
    } catch (const Interrupted&) {
        parent.checkpoint();
        trial.ending = Trial::Ending::Timeout;
    }
    trial.seconds = control.seconds();
    return trial;
}

} // namespace

std::vector<ProblemCheck> checkProblems(const CompiledPolicy& policy, const std::vector<TaskPointer>& tasks,
                                        const VerificationOptions& options, const Control& control,
                                        const std::function<void(std::size_t)>& onProgress) {
    auto verdicts = verifyInOrder(policy, tasks, tasks.size(), options, control, onProgress);
    std::vector<ProblemCheck> checks(tasks.size());
    parallelFor(tasks.size(), [&](std::size_t i) {
        checks[i].verdict = std::move(verdicts[i]);
        checks[i].isUnsolvable =
            !checks[i].verdict.solves() &&
            Planner(tasks[i]).solve(tasks[i]->initialState(), {PlannerKind::Bfws}, control).status ==
                SearchResult::Status::Unsolvable;
    });
    return checks;
}

std::string tallySentence(const std::vector<ProblemCheck>& checks) {
    const auto countOf = [&](Verdict::Kind kind) -> std::size_t {
        return std::ranges::count(checks, kind, [](const ProblemCheck& check) { return check.verdict.kind; });
    };
    const std::size_t sampled = countOf(Verdict::Kind::Sampled);
    const std::size_t solved = countOf(Verdict::Kind::Proved) + sampled;
    const bool passes = std::ranges::all_of(checks, &ProblemCheck::passes);
    return fmt::format("It solves {} of {}{}.{}", solved, counted(checks.size(), "problem"),
                       sampled > 0 ? fmt::format(", {} of them sampled", sampled)
                       : passes    ? ": proved"
                                   : "",
                       passes && solved < checks.size() ? " The others are unsolvable." : "");
}

Coverage::Coverage(const std::vector<Trial>& trials) : total(trials.size()) {
    for (const auto& trial : trials) {
        if (trial.ending == Trial::Ending::Solved) {
            ++solved;
            actions += trial.steps;
            longestPlan = std::max(longestPlan, trial.steps);
            maxWidth = std::max(maxWidth, trial.maxWidth);
            meanWidth = std::max(meanWidth, trial.meanWidth);
        } else if (trial.ending == Trial::Ending::Assisted) {
            ++assisted;
            plannerActions += trial.plannerSteps;
            assistedActions += trial.steps;
        }
    }
}

std::string assistanceSentence(const Coverage& coverage) {
    return coverage.assisted == 0
               ? ""
               : fmt::format("With the planner’s help, {} more {} a plan. It chose {} of the {}.",
                             grouped(coverage.assisted), coverage.assisted == 1 ? "has" : "have",
                             grouped(coverage.plannerActions), counted(coverage.assistedActions, "action"));
}

void runTrials(const CompiledPolicy& policy, const std::shared_ptr<const Domain>& domain,
               const std::vector<Source>& problems, const TrialOptions& options, const Control& control,
               Callback<void(std::size_t, Trial)> onTrial) {
    std::mutex mutex;
    parallelFor(problems.size(), [&](std::size_t i) {
        Trial trial = runTrial(policy, loadTask(domain, problems[i]), options, control);
        const std::scoped_lock lock(mutex);
        onTrial(i, std::move(trial));
    });
}

Trial::Ending trialEndingOf(Execution::Ending ending) {
    switch (ending) {
    case Execution::Ending::Solved: return Trial::Ending::Solved;
    case Execution::Ending::Stuck: return Trial::Ending::Stuck;
    case Execution::Ending::Assisted: return Trial::Ending::Assisted;
    case Execution::Ending::Loops: break;
    }
    return Trial::Ending::Loops;
}

} // namespace genex
