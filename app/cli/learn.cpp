#include "core/cures/cures.h"

#include "app/cli/export.h"
#include "app/cli/findings_output.h"
#include "app/cli/input.h"
#include "core/cures/findings.h"
#include "core/cures/invention.h"
#include "core/learning/wording/wording.h"
#include "core/narration/attempts.h"
#include "core/narration/forecast.h"
#include "core/narration/outcome.h"
#include "core/narration/summary.h"
#include "core/pddl/problem_files.h"
#include "core/planning/plan_files.h"
#include "core/policy/policy_text.h"
#include "core/runs/run_file.h"
#include "core/runs/unfinished_run.h"
#include "core/support/text/files.h"
#include "core/support/text/phrases.h"
#include "examples/catalog.h"

namespace genex::cli {
namespace {

/// A bundled example brings its own settings, unless the user has chosen a strategy.
void takeExampleDefaults(const LearnArguments& arguments, LearningOptions& options, const Console& console) {
    options.strategy = arguments.strategy.value_or(Strategy::Auto);
    if (!arguments.input.example.empty() && !arguments.strategy) {
        const LearningOptions& defaults = exampleNamed(arguments.input.example).options;
        options.strategy = defaults.strategy;
        options.seed = console.seed(defaults.seed);
        options.complexity = options.complexity ? options.complexity : defaults.complexity;
    }
}

/// Returns whether it could. One file that cannot be written must not cost another, or the result on the
/// screen.
bool tryToWrite(const Path& file, Callback<std::string()> text, Console& console) {
    try {
        if (!file.empty()) {
            writeFileSafely(file, text());
        }
        return true;
    } catch (const OutputError& error) {
        console.warn(error.what());
        return false;
    }
}

bool save(const Run& run, const std::optional<Policy>& policy, const LearnArguments& arguments,
          Console& console) {
    const bool hasPolicyFile =
        !policy || tryToWrite(arguments.policyFile, [&] { return policyText(*policy); }, console);
    return tryToWrite(arguments.runFile, [&] { return runText(run); }, console) && hasPolicyFile;
}

/// A copy of what learning has reported, for another thread to save if learning hangs.
struct Backup {
    std::mutex mutex;
    Run run;
    std::optional<std::size_t> leader;
};

void learnAloud(Run& run, const LearnArguments& arguments, Console& console) {
    const auto backup = std::make_shared<Backup>();
    backup->run = run;
    console.setRescue([backup, &arguments, &console] {
        const std::scoped_lock lock(backup->mutex);
        const Run ended = endedWhereItStands(backup->run, backup->leader);
        const auto policy = ended.result() ? ended.result()->policy : std::nullopt;
        save(ended, policy, arguments, console);
        if (policy && arguments.policyFile.empty()) {
            console.warn("The best policy so far:\n" + policyText(*policy));
        }
    });
    const auto backUp = [&](Callback<void()> change) {
        const std::scoped_lock lock(backup->mutex);
        change();
    };
    const bool takesFirst = arguments.takesFirst;
    const double start = console.control().seconds();
    std::atomic<bool> hasPolicy = false;
    std::atomic<std::size_t> iteration = 0;
    std::string settings;
    std::size_t leaders = 0;
    const auto onPractice = [&](const std::shared_ptr<const Dataset>& dataset) {
        backUp([&] { backup->run.dataset = dataset; });
    };
    const auto onEvent = [&](const EventPointer& event) {
        backUp([&] { backup->run.events.push_back(event); });
        if (const auto* started = event->as<AttemptStarted>()) {
            settings = settingsText(started->settings);
            iteration = 0;
        }
        iteration += event->as<IterationStarted>() ? 1 : 0;
        if (const auto* ended = event->as<AttemptEnded>(); ended && run.options.strategy == Strategy::Auto) {
            console.note(settings + ": " + briefOutcome(ended->result));
        }
    };
    const auto onProgress = [&](const Progress& progress) {
        const std::string prefix = hasPolicy       ? (takesFirst ? "forecast, " : "improving, ")
                                   : iteration > 0 ? fmt::format("iteration {}, ", iteration.load())
                                                   : "";
        console.progress(prefix + nameOf(progress.phase), progress.done, progress.total);
    };
    const auto onLeader = [&](std::optional<std::size_t> attempt) {
        hasPolicy = attempt.has_value();
        backUp([&] { backup->leader = attempt; });
        const bool isFirst = leaders++ == 0;
        if (!attempt) {
            console.note("That policy failed a more thorough verification.");
            return;
        }
        const Result& result = *attemptsOf(run).at(*attempt).result;
        console.note(
            fmt::format("{} after {}, of size {}. {}{}", isFirst ? "First policy" : "Better policy",
                        durationText(console.control().seconds() - start), sizeOf(result.policy.value()),
                        leaderSentence(result),
                        isFirst && !takesFirst ? " Looking for a simpler one; --first ends here." : ""));
        if (takesFirst) {
            console.settle();
        }
    };
    record(run, console.control(), {onEvent, onProgress, onPractice, onLeader});
}

std::string curesText(const Run& run) {
    std::string text;
    for (const Cure& cure : curesFor(run)) {
        text += fmt::format("  {:25}{}\n", cure.title, cure.flags);
    }
    return text.empty() ? text : "\nWhat to try (--cures tries each)\n" + text;
}

void addAdvice(Json& diagnosis, const Run& run, const std::vector<Finding>& findings) {
    diagnosis["findings"] = findingsJson(findings);
    diagnosis["to_try"] = Json::array();
    for (const Cure& cure : curesFor(run)) {
        diagnosis["to_try"].push_back({{"cure", cure.title}, {"flags", cure.flags}});
    }
}

/// Prints each cure's outcome as it comes, and returns them all for JSON. A stop ends the list early.
Json tryCures(const Run& failed, Console& console) {
    Json tried = Json::array();
    try {
        for (const Cure& cure : curesFor(failed)) {
            const Run cured = tryCure(failed, cure, console.control());
            tried.push_back({{"cure", cure.title}, {"flags", cure.flags}, {"result", summaryJson(cured)}});
            if (!console.wantsJson()) {
                console.print(fmt::format("{}  {:25}{:36}{}\n", tried.size() == 1 ? "\nCures\n" : "",
                                          cure.title, briefOutcome(*cured.result()), cure.flags));
            }
            if (const auto invention =
                    hasPool(cure.options.strategy) ? std::nullopt : inventionFor(failed, cured)) {
                const Expression& feature = invention->feature.expression;
                tried.back()["invented_feature"] = feature.text();
                if (!console.wantsJson()) {
                    console.print(
                        fmt::format("    {}\n    {}\n", inventionSentence(*invention), feature.text()));
                }
            }
        }
    } catch (const Interrupted& cut) {
        console.warn(fmt::format("genex: not every cure was tried: {}", cut.what()));
    }
    return tried;
}

} // namespace

ExitCode run(const LearnArguments& arguments, Console& console) {
    Sources sources = readSources(arguments.input, Problems::Needed, console);
    sources.validation = readProblemSources(arguments.validation);
    if (!arguments.plans.empty()) {
        Warnings unused;
        sources.plans = readPlanSources(arguments.plans, sources.problems, unused);
        console.warn(unused);
    }
    requireOutputs({arguments.policyFile, arguments.runFile}, sources);
    Run run(std::move(sources));
    console.warn(run.dataset->warnings());
    run.options = optionsFor(arguments.learning, run.dataset->vocabulary, console);
    takeExampleDefaults(arguments, run.options, console);
    if (const auto conflict = conflictIn(run.options)) {
        throw UsageError("--dlplan does not fit: " + *conflict);
    }
    if (const auto& options = run.options;
        !hasPool(options.strategy) && (options.grammar || options.complexity || options.depth ||
                                       !options.addedFeatures.empty() || !options.bannedFeatures.empty())) {
        console.warn(fmt::format("genex: strategy {} has no pool, so the options for a pool have no effect",
                                 nameOf(options.strategy)));
    }
    if (!arguments.practiceFolder.empty()) {
        makeFolder(arguments.practiceFolder);
    }
    learnAloud(run, arguments, console);

    const auto delivering = console.delivering();
    const Result& result = *run.result();
    if (run.options.isForDlplan && result.policy) {
        warnOfNamesForDlplan(*result.policy, run.sources.domain.name, console);
    }
    bool isSaved = save(run, result.policy, arguments, console);
    for (const Source& problem :
         arguments.practiceFolder.empty() ? std::vector<Source>() : practiceWorthKeeping(run)) {
        isSaved &= tryToWrite(arguments.practiceFolder / problem.name, [&] { return problem.text; }, console);
    }

    if (console.wantsJson()) {
        const auto why = whyUnsolvable(run, console.control());
        Json summary = summaryJson(run);
        summary["peak_memory_bytes"] = peakResidentBytes();
        if (!result.solved()) {
            addAdvice(summary["diagnosis"], run, findingsFor(run, why, console.control()));
        }
        if (why) {
            summary["why_unsolvable"] = whyUnsolvableJson(*why);
        }
        if (arguments.triesCures) {
            summary["cures"] = tryCures(run, console);
        }
        console.printJson(summary);
    } else {
        console.print(summaryText(run));
        if (result.forecast && result.forecast->failedProblem && problemToAdd(run.sources, result) &&
            arguments.practiceFolder.empty()) {
            console.print(
                fmt::format("--save-practice FOLDER writes {}.\n", result.forecast->failedProblem->name));
        }
        if (const auto findings = findingsFor(run, console.control()); !findings.empty()) {
            console.print("\nFindings\n" + findingsText(findings, *run.dataset->phrasebook));
        }
        if (arguments.triesCures) {
            tryCures(run, console);
        } else {
            console.print(curesText(run));
        }
    }
    return isSaved ? exitCodeOf(result.outcome) : ExitCode::BadInput;
}

} // namespace genex::cli
