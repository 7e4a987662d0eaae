#include "app/cli/input.h"
#include "core/learning/wording/wording.h"
#include "core/narration/policy_listing.h"
#include "core/narration/summary.h"
#include "core/policy/coverage.h"
#include "core/policy/rule_wording.h"
#include "core/policy/termination.h"
#include "core/support/text/phrases.h"

namespace genex::cli {
namespace {

std::string wordFor(const ProblemCheck& check) {
    return check.isUnsolvable ? "unsolvable" : nameOf(check.verdict.kind);
}

std::string problemsText(const std::vector<TaskPointer>& tasks, const std::vector<ProblemCheck>& checks) {
    std::string text = "\nProblems\n  States that differ only in their objects’ names count as one.\n";
    std::map<std::string, std::size_t> tally;
    for (std::size_t i = 0; i < checks.size(); ++i) {
        const Verdict& verdict = checks[i].verdict;
        ++tally[wordFor(checks[i])];
        text += fmt::format("  {}: {}", tasks[i]->name(), wordFor(checks[i]));
        if (checks[i].passes()) {
            text += checks[i].isUnsolvable ? "\n" : fmt::format(", {}\n", counted(verdict.states, "state"));
            continue;
        }
        text += ". " + failureSentence(*tasks[i], verdict) + "\n";
        for (std::size_t step = 0; step < verdict.path.size(); ++step) {
            const bool isInLoop = verdict.kind == Verdict::Kind::Loops && step >= verdict.loopStart;
            text += fmt::format("    {} {}\n", isInLoop ? "↻" : " ", tasks[i]->text(verdict.path[step]));
        }
    }
    std::vector<std::string> parts;
    parts.reserve(tally.size());
    for (const auto& [word, count] : tally) {
        parts.push_back(fmt::format("{} {}", count, word));
    }
    return text + fmt::format("\n{}: {}.\n", counted(checks.size(), "problem"), listed(parts));
}

Json reportJson(const Policy& policy, const Termination& termination, const std::vector<TaskPointer>& tasks,
                const std::vector<ProblemCheck>& checks) {
    const Stratification& strata = termination.stratification;
    Json json{{"features", policy.features.size()},
              {"rules", policy.rules.size()},
              {"stratified", strata.holds()},
              {"k", strata.holds() ? Json(strata.ranking.k()) : Json()},
              {"ranks", Json::object()},
              {"offending_rules", Json::array()},
              {"sieve", termination.sieve ? Json(termination.sieve->terminates()) : Json()},
              {"problems", Json::array()}};
    const auto ranks = strata.ranking.ranks();
    for (std::size_t i = 0; i < ranks.size() && strata.holds(); ++i) {
        json["ranks"][policy.features[i].name] = ranks[i];
    }
    for (const std::size_t rule : strata.offendingRules()) {
        json["offending_rules"].push_back(rule + 1);
    }
    for (std::size_t i = 0; i < checks.size(); ++i) {
        Json& entry = json["problems"].emplace_back(Json{{"problem", tasks[i]->name()},
                                                         {"verdict", wordFor(checks[i])},
                                                         {"states", checks[i].verdict.states}});
        if (!checks[i].passes()) {
            entry["counterexample"] = actionsJson(*tasks[i], checks[i].verdict.path);
        }
    }
    return json;
}

} // namespace

ExitCode run(const CheckArguments& arguments, Console& console) {
    const Dataset dataset = readDataset(arguments.input, Problems::Optional, console);
    const CompiledPolicy compiled = readPolicy(arguments.policy, *dataset.domain);
    const Policy& policy = compiled.policy();
    const Termination termination(policy, console.control());
    const auto checks = checkProblems(
        compiled, dataset.problems,
        {.maxStates = arguments.states, .seed = console.seed(), .findLoops = !termination.isProved()},
        console.control(),
        [&](std::size_t done) { console.progress("verifying", done, dataset.problems.size()); });
    const bool holds = termination.isProved() && std::ranges::all_of(checks, &ProblemCheck::passes);

    if (console.wantsJson()) {
        Json json = reportJson(policy, termination, dataset.problems, checks);
        json["holds"] = holds;
        const bool isSampled = std::ranges::any_of(
            checks, [](const ProblemCheck& check) { return check.verdict.kind == Verdict::Kind::Sampled; });
        json["verification"] = holds && !checks.empty()
                                   ? Json(nameOf(isSampled ? Verdict::Kind::Sampled : Verdict::Kind::Proved))
                                   : Json();
        console.printJson(json);
    } else {
        console.print(fmt::format(
            "{}\n{}\n{}\n{}",
            policyListing(dataset, compiled, Formulas::Shown, quickSurveyMoves, console.control()),
            stratificationSentence(policy, termination.stratification), sieveSentence(termination.sieve),
            checks.empty() ? "" : problemsText(dataset.problems, checks)));
    }
    return holds ? ExitCode::Success : ExitCode::Failed;
}

} // namespace genex::cli
