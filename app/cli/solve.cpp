#include "app/cli/findings_output.h"
#include "app/cli/input.h"
#include "core/narration/summary.h"
#include "core/planning/plan.h"
#include "core/planning/plan_cost.h"
#include "core/policy/coverage.h"
#include "core/policy/fallback.h"
#include "core/runs/run.h"
#include "core/support/text/files.h"
#include "core/support/text/phrases.h"

// The two commands that give a plan for one problem: by a policy, and by search.

namespace genex::cli {
namespace {

Run readInput(const Path& domainFile, const Path& problemFile, const Path& planFile, Console& console) {
    Sources sources = readSources(domainFile, problemFile);
    requireOutputs({planFile}, sources);
    Run input(std::move(sources));
    console.warn(input.dataset->warnings());
    return input;
}

void deliver(const Task& task, const Execution& run, const Path& planFile, Console& console) {
    if (!planFile.empty()) {
        writeFileSafely(planFile, planText(task, run));
    }
    if (!console.wantsJson()) {
        console.print(planFile.empty() ? planText(task, run)
                                       : fmt::format("Wrote a plan of {} to {}.{}\n",
                                                     counted(run.plan.size(), "action"), planFile.string(),
                                                     run.plannerSteps.empty()
                                                         ? ""
                                                         : fmt::format(" The planner chose {} of them.",
                                                                       grouped(run.plannerSteps.size()))));
    }
}

std::string failureText(const Task& task, const CompiledPolicy& policy, const Execution& run) {
    auto text =
        run.ending == Execution::Ending::Loops
            ? fmt::format("The policy loops: after {} it is back in the state that it reached after {}.\n",
                          counted(run.plan.size(), "action"), run.loopStart)
            : fmt::format("The policy is stuck after {}: no rule accepts a move.\n",
                          counted(run.plan.size(), "action"));
    text += "\nFeatures there\n";
    const auto values = StateEvaluator(policy.graph(), task).values(run.lastState);
    for (std::size_t i = 0; i < values.size(); ++i) {
        text += fmt::format("  {} = {}\n", policy.policy().features[i].name, valueText(values[i]));
    }
    text += "\nState\n";
    for (const Atom atom : run.lastState) {
        text += "  " + task.text(atom) + "\n";
    }
    return text;
}

} // namespace

ExitCode run(const SolveArguments& arguments, Console& console) {
    const TaskPointer task =
        readInput(arguments.domain, arguments.problem, arguments.planFile, console).dataset->problems[0];
    requireOutputs({arguments.planFile}, {Source{arguments.policy.string(), {}}});
    const CompiledPolicy policy = readPolicy(arguments.policy, task->domain());
    const ExecutionOptions options{arguments.width, console.seed()};
    const Execution run = arguments.hasFallback
                              ? executeWithFallback(policy, task, options, console.control())
                              : execute(policy, *task, options, console.control());
    if (run.hasPlan()) {
        deliver(*task, run, arguments.planFile, console);
    }
    if (console.wantsJson()) {
        Json json{{"outcome", nameOf(trialEndingOf(run.ending))},
                  {"length", run.plan.size()},
                  {"cost", costOf(*task, run.plan).total},
                  {"max_width", run.maxWidth},
                  {"mean_width", run.meanWidth},
                  {"seconds", console.control().seconds()},
                  {"plan", actionsJson(*task, run.plan)}};
        if (arguments.hasFallback) {
            json["planner_steps"] = run.plannerSteps;
        }
        for (const Atom atom : run.hasPlan() ? State() : run.lastState) {
            json["state"].push_back(task->text(atom));
        }
        console.printJson(json);
    } else if (!run.hasPlan()) {
        console.print(failureText(*task, policy, run));
        console.print(arguments.hasFallback
                          ? "\nThe planner found no plan either, from there or from earlier states.\n"
                          : "\n--fallback lets the planner go on from there.\n");
    }
    return run.hasPlan() ? ExitCode::Success : ExitCode::Failed;
}

ExitCode run(const PlanArguments& arguments, Console& console) {
    const Run input = readInput(arguments.domain, arguments.problem, arguments.planFile, console);
    const TaskPointer& task = input.dataset->problems[0];
    const Planner planner(task);
    // SIW would use up its states on the goals that can be reached, before it saw that others cannot.
    SearchResult result = planner.isPlainDeadEnd(task->initialState(), console.control())
                              ? SearchResult{SearchResult::Status::Unsolvable, {}}
                              : planner.solve(task->initialState(), arguments.planner, console.control());
    std::optional<WhyUnsolvable> why;
    if (result.solved()) {
        deliver(*task, {.plan = result.plan}, arguments.planFile, console);
    } else {
        const bool isProved = result.status == SearchResult::Status::Unsolvable;
        why = whyUnsolvable(task, isProved ? Unsolvability::Proved : Unsolvability::Open, console.control());
        result.status = why ? SearchResult::Status::Unsolvable : result.status;
    }
    const auto delivering = console.delivering();
    if (console.wantsJson()) {
        Json json{{"outcome", nameOf(result.status)},
                  {"length", result.solved() ? Json(result.plan.size()) : Json()},
                  {"cost", result.solved() ? Json(costOf(*task, result.plan).total) : Json()},
                  {"generated", result.generated},
                  {"seconds", console.control().seconds()},
                  {"plan", result.solved() ? actionsJson(*task, result.plan) : Json()}};
        if (why) {
            json["why_unsolvable"] = whyUnsolvableJson(*why);
        }
        console.printJson(json);
    } else if (why) {
        console.print("Proved unsolvable.\n" +
                      findingsText(findingsOf(*why, input.sources.domain), *input.dataset->phrasebook));
    } else if (!result.solved()) {
        console.print(fmt::format("Gave up after {}. There may be a plan; --planner-states allows more.\n",
                                  counted(result.generated, "state")));
    }
    return result.solved() ? ExitCode::Success : why ? ExitCode::Unsolvable : ExitCode::Failed;
}

} // namespace genex::cli
