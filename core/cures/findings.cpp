#include "core/cures/findings.h"

#include "core/cures/cures.h"
#include "core/cures/invention.h"
#include "core/narration/attempts.h"
#include "core/narration/example_values.h"
#include "core/support/text/phrases.h"

#include "core/cures/unsolvable_findings.h"
#include "core/narration/outcome.h"
#include <fmt/format.h>
#include <numeric>
#include <ranges>

namespace genex {
namespace {

constexpr double secondsForFindings = 8;

void addGrowth(const Run& run, std::vector<Finding>& findings) {
    std::vector<std::size_t> curve;
    for (const AttemptOutline& attempt : attemptsOf(run)) {
        if (keepsGrowing(attempt.rules) && (curve.empty() || attempt.rules.back() > curve.back())) {
            curve = attempt.rules;
        }
    }
    if (!curve.empty()) {
        findings.push_back(
            {.text = fmt::format(
                 "The policy grows with the examples, from {} after {} iterations to {} after {}. So it only "
                 "memorizes them: its features miss what the problems have in common.",
                 counted(curve[curve.size() / 2 - 1], "rule"), curve.size() / 2, curve.back(), curve.size()),
             .deed = "More time is unlikely to help. Try other features, with one of the cures.",
             .curve = curve});
    }
}

std::string deedAfter(Phase phase) {
    switch (phase) {
    case Phase::Planning:
        return "Leave out the hardest problems, give their plans (--plans), or choose another planner "
               "(--planner).";
    case Phase::Pool:
    case Phase::Evaluating:
    case Phase::Choosing:
    case Phase::Diagnosing:
        return "Lower the complexity (--complexity), or try regression, which needs no pool (--strategy "
               "regression).";
    case Phase::Verifying: break;
    }
    return "Hold the largest problems out for validation (--validation), or verify fewer states of each "
           "(--states).";
}

void addSpentTime(const Run& run, const Result& result, std::vector<Finding>& findings) {
    constexpr std::size_t mostNamed = 3;
    const auto largestOf = [&](std::span<const double> seconds, const auto& nameAt) {
        std::vector<std::size_t> order(seconds.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) { return seconds[i]; });
        std::vector<std::string> parts;
        for (std::size_t i = 0;
             i < std::min(order.size(), mostNamed) && seconds[order[i]] * 20 > seconds[order[0]]; ++i) {
            parts.push_back(fmt::format("{} ({})", nameAt(order[i]), durationText(seconds[order[i]])));
        }
        return listed(parts);
    };
    const auto& phases = result.statistics.phaseSeconds;
    const std::string spent =
        largestOf(phases, [](std::size_t phase) { return nameOf(static_cast<Phase>(phase)); });
    const auto& times = result.statistics.problemSeconds;
    const bool doProblemsMatter = std::accumulate(times.begin(), times.end(), 0.0) * 10 >=
                                  std::accumulate(phases.begin(), phases.end(), 0.0);
    const std::string problems =
        largestOf(times, [&](std::size_t problem) { return run.task(problem).name(); });
    const auto slowest = result.outcome == Outcome::Memory
                             ? result.diagnosis.value().phase
                             : static_cast<Phase>(std::ranges::max_element(phases) - phases.begin());
    if (!spent.empty()) {
        findings.push_back(
            {.text = fmt::format("Summed over the threads, the time went into {}.{}", spent,
                                 problems.empty() || !doProblemsMatter
                                     ? ""
                                     : " Planning and verifying took longest for " + problems + "."),
             .deed = deedAfter(slowest)});
    }
}

bool hasNothingToLearnFrom(const Run& run) {
    return run.result() && run.result()->outcome == Outcome::Exhausted &&
           run.result()->statistics.instances == 0;
}

/// The unchanging facts about all of an action's arguments.
std::vector<std::string> factsAbout(const Task& task, const Action& action) {
    constexpr std::size_t mostListed = 3;
    std::vector<std::string> facts;
    for (const Atom atom : task.world().staticAtoms) {
        const auto isNamed = [&](ObjectId object) {
            return std::ranges::any_of(
                std::views::iota(std::size_t{0}, task.arityOf(atom)),
                [&](std::size_t position) { return task.codec().object(atom, position) == object; });
        };
        if (facts.size() < mostListed && !action.arguments.empty() &&
            std::ranges::all_of(action.arguments, isNamed)) {
            facts.push_back(task.text(atom));
        }
    }
    return facts;
}

/// No scene shows these, so the two moves look alike there too.
void addTellingFacts(const Run& failed, std::vector<Finding>& findings) {
    const Examples& pair = failed.result()->diagnosis.value().transitions;
    const auto bad = factsAbout(failed.task(pair[0]->problem), pair[0]->action);
    const auto good = factsAbout(failed.task(pair[1]->problem), pair[1]->action);
    if (pair[0]->action.schema == pair[1]->action.schema && bad.empty() != good.empty()) {
        findings.push_back(
            {.text = fmt::format(
                 "The {} move’s objects have {}, and the other’s have nothing like it. That never changes, "
                 "so it may not be drawn, and no feature of this pool makes use of it.",
                 bad.empty() ? "good" : "bad", listed(bad.empty() ? good : bad)),
             .deed = "Try a cure with other features."});
    }
}

/// The simplest Boolean of the other run's policy that is true before just one of two conflicting
/// transitions.
std::optional<Finding> separationBy(const Run& other, const Run& failed) {
    const Examples& pair = failed.result()->diagnosis.value().transitions;
    auto features = other.result()->policy.value_or(Policy()).features;
    std::ranges::stable_sort(features, {},
                             [](const Feature& feature) { return feature.expression.complexity(); });
    for (const auto& [name, expression] : features) {
        if (pair.size() != 2 || !expression.query || !expression.isBoolean()) {
            continue;
        }
        const auto values = valuesAcross(*failed.dataset, {expression}, pair);
        if (const bool isFirst = values[0].before[0] != 0; isFirst != (values[1].before[0] != 0)) {
            return Finding{
                .text = fmt::format(
                    "A feature outside the pool tells the two apart: ‘{}’ is {} before t1, and {} before t2.",
                    name, isFirst, !isFirst),
                .feature = Feature{name, expression}};
        }
    }
    return std::nullopt;
}

std::optional<Finding> distinctionBy(const Run& other, const Run& failed) {
    if (auto separation = separationBy(other, failed)) {
        return separation;
    }
    const auto invention = inventionFor(failed, other);
    return invention
               ? std::optional(Finding{.text = inventionSentence(*invention), .feature = invention->feature})
               : std::nullopt;
}

void addInvention(const Run& failed, std::vector<Finding>& findings, const Control& control) {
    auto distinction = distinctionBy(failed, failed);
    std::string deed = "The cure “Add an invented feature” puts it into the pool.";
    for (const Cure& cure : curesFor(failed)) {
        if (!distinction && !hasPool(cure.options.strategy)) {
            // Its features are wanted, and no verdict, so a light verification will do.
            constexpr std::size_t fewStates = 300;
            Run other = failed;
            other.options = cure.options;
            other.options.verificationStates = fewStates;
            record(other, control);
            distinction = distinctionBy(other, failed);
            deed = fmt::format("The cure “{}” invents it ({}).", cure.title, cure.flags);
        }
    }
    if (distinction) {
        distinction->deed = deed;
        findings.push_back(std::move(*distinction));
    }
}

} // namespace

std::optional<WhyUnsolvable> whyUnsolvable(const Run& run, const Control& control) {
    // The planner gave up on the others, and a proof for one of them is a matter of luck.
    constexpr std::size_t mostUnproved = 3;
    std::vector<std::pair<Unsolvability, TaskPointer>> suspects;
    const Snapshot end = run.lastSnapshot();
    for (ProblemId problem = 0; problem < std::min(end.statuses.size(), run.dataset->problems.size());
         ++problem) {
        if (end.statuses[problem] == ProblemReport::Status::Unsolvable) {
            suspects.emplace_back(Unsolvability::Proved, run.dataset->problems[problem]);
        } else if (end.statuses[problem] == ProblemReport::Status::GaveUp && hasNothingToLearnFrom(run)) {
            suspects.emplace_back(Unsolvability::Open, run.dataset->problems[problem]);
        }
    }
    std::ranges::stable_sort(suspects, {}, [](const auto& suspect) {
        return std::pair(suspect.first, suspect.second->objectCount());
    });
    for (const auto& [known, task] : suspects | std::views::take(mostUnproved)) {
        if (auto why = whyUnsolvable(task, known, control)) {
            return why;
        }
    }
    return std::nullopt;
}

std::vector<Finding> findingsFor(const Run& failed, const Control& control) {
    return findingsFor(failed, whyUnsolvable(failed, control), control);
}

std::vector<Finding> findingsFor(const Run& failed, const std::optional<WhyUnsolvable>& why,
                                 const Control& control) {
    std::vector<Finding> findings;
    const Result* result = failed.result();
    if (why) {
        findings = findingsOf(*why, failed.sources.domain);
    }
    if (!result || result->solved()) {
        return findings;
    }
    const std::size_t before = findings.size();
    addGrowth(failed, findings);
    if (result->wasInterrupted() && (result->outcome != Outcome::Stopped || findings.size() == before)) {
        addSpentTime(failed, *result, findings);
    }
    // What was found in time is still true.
    const Control brief({.seconds = secondsForFindings}, &control);
    interruptionOf(brief, [&] {
        if (result->outcome == Outcome::Edge) {
            addInvention(failed, findings, brief);
        } else if (result->outcome == Outcome::Deadend) {
            addTellingFacts(failed, findings);
        }
    });
    return findings;
}

} // namespace genex
