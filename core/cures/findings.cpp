#include "core/cures/findings.h"

#include "core/cures/cures.h"
#include "core/cures/dead_domain.h"
#include "core/cures/invention.h"
#include "core/narration/attempts.h"
#include "core/narration/example_values.h"
#include "core/support/text/phrases.h"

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

void addUnsolvable(const Run& run, const Snapshot& end, std::vector<Finding>& findings,
                   const Control& control) {
    std::optional<ProblemId> smallest;
    for (ProblemId problem = 0; problem < end.statuses.size(); ++problem) {
        const auto status = end.statuses[problem];
        if ((end.result->solved() ? status == ProblemReport::Status::Unsolvable
                                  : status != ProblemReport::Status::AlreadySolved) &&
            (!smallest || run.task(problem).objectCount() < run.task(*smallest).objectCount())) {
            smallest = problem;
        }
    }
    if (smallest) {
        std::ranges::move(
            whyUnsolvable(run.task(*smallest), run.dataset->vocabulary, run.sources.domain, control),
            std::back_inserter(findings));
    }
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

std::vector<Finding> findingsFor(const Run& failed, const Control& control) {
    std::vector<Finding> findings;
    const Result* result = failed.result();
    if (!result || (result->solved() && !areManyUnsolvable(*failed.dataset, *result))) {
        return findings;
    }
    const Snapshot end = failed.lastSnapshot();
    if (!result->solved()) {
        addGrowth(failed, findings);
    }
    if (end.result->wasInterrupted() && (end.result->outcome != Outcome::Stopped || findings.empty())) {
        addSpentTime(failed, *end.result, findings);
    }
    try {
        const Control brief({.seconds = secondsForFindings}, &control);
        if (result->solved() ||
            (result->outcome == Outcome::Exhausted && result->statistics.instances == 0)) {
            addUnsolvable(failed, end, findings, brief);
        } else if (end.result->outcome == Outcome::Edge) {
            addInvention(failed, findings, brief);
        } else if (result->outcome == Outcome::Deadend) {
            addTellingFacts(failed, findings);
        }
    } catch (const Interrupted&) { // NOLINT(bugprone-empty-catch): what was found in time is still true.
    }
    return findings;
}

} // namespace genex
