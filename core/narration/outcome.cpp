#include "core/narration/outcome.h"

#include "core/learning/attempt/learner.h"
#include "core/learning/wording/wording.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

namespace genex {
namespace {

/// "1 of 6".
std::string shareSolved(const Result& result) {
    return grouped(result.solvedProblems) + " of " +
           grouped(result.solvedProblems + result.unsolvedProblems());
}

std::string unsolvedSentence(const Dataset& dataset, const Result& result) {
    std::vector<ProblemId> failed;
    for (const auto& [problem, verdict] : result.unplanned) {
        if (!verdict.solves()) {
            failed.push_back(problem);
        }
    }
    return fmt::format(
        " It fails in {}, where the planner gave up, so {} taught it nothing. More planner states, "
        "or another planner, may help.",
        problemNames(dataset, failed), failed.size() == 1 ? "that problem" : "those");
}

std::size_t startingInGoal(const Dataset& dataset) {
    return std::ranges::count_if(dataset.problems,
                                 [](const TaskPointer& task) { return task->isGoal(task->initialState()); });
}

std::string setAsideSentences(const Dataset& dataset, const Result& result) {
    const std::size_t done = startingInGoal(dataset);
    const std::size_t lost = unsolvableIn(dataset, result);
    return (lost == 0
                ? ""
                : fmt::format(" But {} of your {} problems {} no plan at all, which is proved.",
                              grouped(lost), grouped(dataset.problems.size()), lost == 1 ? "has" : "have")) +
           (done == 0 ? ""
                      : fmt::format(" Another {} in a goal state.",
                                    done == 1 ? "one starts" : grouped(done) + " start"));
}

std::string solvedSentence(const Dataset& dataset, const Result& result) {
    const Policy& policy = result.policy.value();
    auto text = fmt::format("A policy of {} and {} solves ", counted(policy.features.size(), "feature"),
                            counted(policy.rules.size(), "rule"));
    if (result.solvesAll()) {
        text +=
            result.solvedProblems == 1 ? "the problem" : "all " + counted(result.solvedProblems, "problem");
    } else {
        text += shareSolved(result) + " problems";
    }
    if (result.sampledProblems == 0 && result.solvesAll()) {
        text += ": proved, on every state that it can reach.";
    } else if (result.sampledProblems == 0) {
        text += fmt::format(": proved on {}.", grouped(result.solvedProblems));
    } else {
        text += fmt::format(": proved on {}, and sampled on {} with too many states.",
                            grouped(result.solvedProblems - result.sampledProblems),
                            grouped(result.sampledProblems));
    }
    if (!result.solvesAll()) {
        text += unsolvedSentence(dataset, result);
    }
    text += setAsideSentences(dataset, result);
    if (const std::size_t held = dataset.validation.size(); held > 0) {
        text += fmt::format(" It solves {} of {}, sampled on a few trajectories each.",
                            result.validatedProblems, counted(held, "validation problem"));
    }
    return text;
}

std::string bestSoFar(const Result& result) {
    if (!result.policy) {
        return "";
    }
    if (result.solvedProblems > result.statistics.instances) {
        return fmt::format(" The best policy so far was verified on {}, of which some were later set aside.",
                           counted(result.solvedProblems, "problem"));
    }
    return fmt::format(" The best policy so far was verified on {} of {}{}.", result.solvedProblems,
                       counted(result.statistics.instances, "problem"),
                       result.sampledProblems > 0 ? fmt::format(" ({} only sampled)", result.sampledProblems)
                                                  : "");
}

std::string nothingToLearnSentence(const Dataset& dataset) {
    return std::ranges::all_of(dataset.problems,
                               [](const TaskPointer& task) { return task->isGoal(task->initialState()); })
               ? "There is nothing to learn from: every problem starts in a goal state."
               : "There is nothing to learn from: the planner found no plan for any problem that needs one.";
}

std::string learnersDiagnosis(const Dataset& dataset, const AttemptSettings& settings, const Result& result) {
    return learnerOf(settings.strategy).narrator().diagnosis(dataset, settings, result);
}

std::string exhaustedSentence(const Dataset& dataset, const AttemptSettings& settings, const Result& result) {
    if (result.diagnosis.value().onlyMemorizes) {
        return "Learning was stopped, since it only memorized its examples: the policy grew with each of "
               "them, and solved little else." +
               bestSoFar(result);
    }
    if (const Diagnosis& diagnosis = result.diagnosis.value(); diagnosis.isOutOfEffort) {
        return fmt::format("Learning gave up while {}: its allowance of work was used up.{}",
                           nameOf(diagnosis.phase), bestSoFar(result));
    }
    if (result.statistics.instances == 0) {
        return nothingToLearnSentence(dataset);
    }
    return learnersDiagnosis(dataset, settings, result) + bestSoFar(result);
}

} // namespace

std::string outcomeTitle(const Result& result) {
    if (result.solved()) {
        return result.solvesAll() ? "Solved" : "Solved " + shareSolved(result);
    }
    const Diagnosis& diagnosis = result.diagnosis.value();
    const std::string kind = diagnosis.onlyMemorizes ? "only memorizes"
                             : diagnosis.edgeKind    ? nameOf(*diagnosis.edgeKind)
                             : diagnosis.obstacle    ? nameOf(*diagnosis.obstacle)
                                                     : "";
    return nameOf(result.outcome) + (kind.empty() ? "" : " (" + kind + ")");
}

std::string outcomeSentence(const Dataset& dataset, const AttemptSettings& settings, const Result& result) {
    const auto phase = [&] { return nameOf(result.diagnosis.value().phase); };
    switch (result.outcome) {
    case Outcome::Solved: return solvedSentence(dataset, result);
    case Outcome::Edge:
    case Outcome::Deadend:
    case Outcome::Goal: return learnersDiagnosis(dataset, settings, result);
    case Outcome::Exhausted: return exhaustedSentence(dataset, settings, result);
    case Outcome::Timeout:
        return fmt::format("The time limit was reached while {}.{}", phase(), bestSoFar(result));
    case Outcome::Memory: return fmt::format("Memory ran out while {}.{}", phase(), bestSoFar(result));
    case Outcome::Stopped: break;
    }
    return fmt::format("Learning was stopped while {}.{}", phase(), bestSoFar(result));
}

std::size_t unsolvableIn(const Dataset& dataset, const Result& result) {
    const std::size_t others = result.solvedProblems + result.unsolvedProblems() + startingInGoal(dataset);
    return dataset.problems.size() - std::min(others, dataset.problems.size());
}

bool areManyUnsolvable(const Dataset& dataset, const Result& result) {
    return result.solved() && 3 * unsolvableIn(dataset, result) > dataset.problems.size();
}

std::string briefOutcome(const Result& result) {
    return fmt::format("{}{} in {}", outcomeTitle(result),
                       result.solved() ? " with " + counted(result.policy.value().rules.size(), "rule") : "",
                       durationText(result.statistics.seconds));
}

} // namespace genex
