#include "app/cli/input.h"
#include "core/pddl/parser.h"
#include "core/pddl/problem_files.h"
#include "core/policy/coverage.h"
#include "core/support/text/files.h"
#include "core/support/text/phrases.h"

namespace genex::cli {
namespace {

std::string tableText(const std::vector<Trial>& trials) {
    std::size_t width = std::string_view("problem").size();
    for (const auto& trial : trials) {
        width = std::max(width, trial.problem.size());
    }
    auto text = fmt::format("{:{}}  objects  outcome  actions  width     time\n", "problem", width);
    for (const auto& trial : trials) {
        text += fmt::format("{:{}}  {:>7}  {:7}  {:>7}  {:>5}  {:>7}\n", trial.problem, width, trial.objects,
                            nameOf(trial.ending), trial.steps, trial.maxWidth, durationText(trial.seconds));
    }
    const Coverage coverage(trials);
    text +=
        fmt::format("\nSolved {} of {}. Effective width: {} at most, {:.2f} on average.\n", coverage.solved,
                    counted(coverage.total, "problem"), coverage.maxWidth, coverage.meanWidth);
    return coverage.solved == 0
               ? text
               : text + fmt::format("Their plans have {} in all, and the longest has {}.\n",
                                    counted(coverage.actions, "action"), grouped(coverage.longestPlan));
}

Json tableJson(const std::vector<Trial>& trials) {
    const Coverage coverage(trials);
    Json json{{"total", coverage.total},
              {"solved", coverage.solved},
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
                  {{arguments.width, console.seed()}, arguments.secondsEach}, console.control(), onTrial);
    } catch (const Interrupted& cut) {
        console.warn(fmt::format("genex: {}", cut.what()));
        interruption = cut;
    }
    if (console.wantsJson()) {
        console.printJson(tableJson(trials));
    } else {
        console.print(tableText(trials));
    }
    if (interruption) {
        return exitCodeOf(outcomeAfter(interruption->cause()));
    }
    return Coverage(trials).solved == trials.size() ? ExitCode::Success : ExitCode::Failed;
}

} // namespace genex::cli
