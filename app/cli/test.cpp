#include "app/cli/input.h"
#include "core/pddl/parser.h"
#include "core/pddl/problem_files.h"
#include "core/policy/coverage.h"
#include "core/support/text/files.h"
#include "core/support/text/phrases.h"

namespace genex::cli {
namespace {

std::string tableText(const std::vector<Trial>& trials, bool hasFallback) {
    std::size_t width = std::string_view("problem").size();
    for (const auto& trial : trials) {
        width = std::max(width, trial.problem.size());
    }
    const std::size_t outcomeWidth =
        nameOf(hasFallback ? Trial::Ending::Assisted : Trial::Ending::Timeout).size();
    auto text = fmt::format("{:{}}  objects  {:{}}  actions{}  width     time\n", "problem", width, "outcome",
                            outcomeWidth, hasFallback ? "  by planner" : "");
    for (const auto& trial : trials) {
        text += fmt::format("{:{}}  {:>7}  {:{}}  {:>7}{}  {:>5}  {:>7}\n", trial.problem, width,
                            trial.objects, nameOf(trial.ending), outcomeWidth, trial.steps,
                            hasFallback ? fmt::format("{:>12}", trial.plannerSteps) : "", trial.maxWidth,
                            durationText(trial.seconds));
    }
    const Coverage coverage(trials);
    text +=
        fmt::format("\nSolved {} of {}. Effective width: {} at most, {:.2f} on average.\n", coverage.solved,
                    counted(coverage.total, "problem"), coverage.maxWidth, coverage.meanWidth);
    if (coverage.solved > 0) {
        text += fmt::format("Their plans have {} in all, and the longest has {}.\n",
                            counted(coverage.actions, "action"), grouped(coverage.longestPlan));
    }
    return coverage.assisted == 0 ? text : text + assistanceSentence(coverage) + "\n";
}

Json tableJson(const std::vector<Trial>& trials) {
    const Coverage coverage(trials);
    Json json{{"total", coverage.total},
              {"solved", coverage.solved},
              {"assisted", coverage.assisted},
              {"total_length", coverage.actions},
              {"max_length", coverage.longestPlan},
              {"max_width", coverage.maxWidth},
              {"mean_width", coverage.meanWidth},
              {"peak_memory_bytes", peakResidentBytes()}};
    for (const auto& trial : trials) {
        json["problems"].push_back({{"problem", trial.problem},
                                    {"objects", trial.objects},
                                    {"outcome", nameOf(trial.ending)},
                                    {"length", trial.steps},
                                    {"planner_actions", trial.plannerSteps},
                                    {"max_width", trial.maxWidth},
                                    {"mean_width", trial.meanWidth},
                                    {"seconds", trial.seconds}});
    }
    return json;
}

} // namespace

ExitCode run(const TestArguments& arguments, Console& console) {
    const Sources sources = readSources(arguments.input, Problems::Needed, console);
    const auto domain = std::make_shared<const Domain>(parseDomain(sources.domain));
    console.warn(domain->warnings);
    const CompiledPolicy policy = readPolicy(arguments.policy, *domain);
    const auto planNames = planFileNames(sources.problems);
    if (!arguments.planFolder.empty()) {
        makeFolder(arguments.planFolder);
    }

    std::vector<Trial> trials;
    trials.reserve(sources.problems.size());
    for (const auto& problem : sources.problems) {
        trials.push_back({.problem = shortNameOf(problem), .ending = Trial::Ending::NotRun});
    }
    std::size_t done = 0;
    const auto onTrial = [&](std::size_t i, Trial trial) {
        if (const std::string plan = std::move(trial.plan); !plan.empty() && !arguments.planFolder.empty()) {
            writeFileSafely(arguments.planFolder / planNames[i], plan);
        }
        console.warn(trial.warnings);
        trials[i] = std::move(trial);
        console.progress("testing", ++done, trials.size());
    };
    std::optional<Interrupted> interruption;
    try {
        runTrials(policy, domain, sources.problems,
                  {{arguments.width, console.seed()}, arguments.secondsEach, arguments.hasFallback},
                  console.control(), onTrial);
    } catch (const Interrupted& cut) {
        console.warn(fmt::format("genex: {}", cut.what()));
        interruption = cut;
    }
    if (console.wantsJson()) {
        console.printJson(tableJson(trials));
    } else {
        console.print(tableText(trials, arguments.hasFallback));
    }
    if (interruption) {
        return exitCodeOf(outcomeAfter(interruption->cause()));
    }
    const Coverage coverage(trials);
    return coverage.solved + coverage.assisted == trials.size() ? ExitCode::Success : ExitCode::Failed;
}

} // namespace genex::cli
