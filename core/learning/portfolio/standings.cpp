#include "core/learning/portfolio/standings.h"

#include "core/policy/execution.h"
#include <ranges>

namespace genex {
namespace {

using PlanLengths = std::vector<std::optional<std::size_t>>;

/// Practice problems that a pool's policy may have needed beyond the other's, however small it is. More would
/// return one with gaps that practice has not found yet.
constexpr std::size_t correctionsTolerated = 8;

bool memorizes(const Result& result) {
    return result.diagnosis && result.diagnosis->onlyMemorizes;
}

/// What a result has achieved, whatever its size.
auto reachOf(const Result& result) {
    const Forecast forecast = result.forecast.value_or(Forecast());
    return std::tuple(result.solved(), result.validatedProblems, result.solvedProblems,
                      forecast.verdict != Forecast::Verdict::Doubtful, result.experience.practiceSolved,
                      forecast.gap != Forecast::Gap::Interrupted,
                      -static_cast<std::ptrdiff_t>(forecast.failed));
}

/// On the largest training problems that are quick to run.
PlanLengths planLengthsOf(const Policy& policy, const LearningJob& job) {
    constexpr std::size_t mostProblems = 16;
    constexpr std::size_t mostObjects = 100;
    auto problems = job.dataset.problems;
    std::erase_if(problems, [](const TaskPointer& task) { return task->objectCount() > mostObjects; });
    std::ranges::stable_sort(problems, std::greater(), &Task::objectCount);
    const CompiledPolicy compiled(job.dataset.vocabulary, policy);
    PlanLengths lengths(std::min(problems.size(), mostProblems));
    parallelFor(lengths.size(), [&](std::size_t i) {
        if (const Execution run = execute(compiled, *problems[i], {}, job.control); run.solved()) {
            lengths[i] = run.plan.size();
        }
    });
    return lengths;
}

/// Over the problems that both solve.
double ratioOf(const PlanLengths& own, const PlanLengths& others) {
    double ownSum = 1;
    double othersSum = 1;
    for (std::size_t i = 0; i < own.size(); ++i) {
        ownSum += others[i] ? static_cast<double>(own[i].value_or(0)) : 0;
        othersSum += own[i] ? static_cast<double>(others[i].value_or(0)) : 0;
    }
    return ownSum / othersSum;
}

} // namespace

bool Standings::hasPolicy() const {
    return std::ranges::any_of(contenders_, &Result::solvesAll, &Contender::result);
}

bool Standings::wasInterrupted() const {
    return std::ranges::any_of(contenders_, &Result::wasInterrupted, &Contender::result);
}

bool Standings::onlyMemorize() const {
    auto pooled =
        contenders_ | std::views::filter(&Contender::hasPool) | std::views::transform(&Contender::result);
    return std::ranges::none_of(pooled, &Result::solved) &&
           3 * std::ranges::count_if(pooled, memorizes) > std::ranges::distance(pooled);
}

/// Among failures, one with evidence tells more than one that gave up. A run that is cut short shows no
/// evidence, so there the policy that came furthest counts.
auto Standings::meritOf(const Contender& contender) const {
    const Result& result = contender.result;
    const bool hasEvidence = result.diagnosis && !result.diagnosis->transitions.empty() && !wasInterrupted();
    return std::tuple(result.solved(), onlyMemorize() ? memorizes(result) : hasEvidence,
                      result.validatedProblems, result.solvedProblems, result.experience.practiceSolved,
                      !contender.isDoubtful(), -contender.size());
}

std::optional<std::size_t> Standings::bestOf(bool hasPool) {
    for (;;) {
        std::optional<std::size_t> best;
        for (std::size_t attempt = 0; attempt < contenders_.size(); ++attempt) {
            if (contenders_[attempt].hasPool() == hasPool &&
                (!best || meritOf(contenders_[attempt]) > meritOf(contenders_[*best]))) {
                best = attempt;
            }
        }
        if (!best || !contenders_[*best].result.solved() || contenders_[*best].result.forecast) {
            return best;
        }
        // A doubtful forecast may cost it its place.
        forecaster_.judge(contenders_[*best].result, observer_);
    }
}

bool Standings::isPreferred(std::size_t invented, std::size_t pooled) {
    const Result& own = contenders_[invented].result;
    const Result& other = contenders_[pooled].result;
    if (!own.solved()) {
        return !other.solved() && wasInterrupted() && own.solvedProblems > other.solvedProblems;
    }
    if (reachOf(own) != reachOf(other)) {
        return reachOf(own) > reachOf(other);
    }
    // A policy that had to be corrected more often is the likelier to have another gap.
    const std::size_t corrections = other.experience.practiceIn(job_.dataset);
    const std::size_t ownCorrections = own.experience.practiceIn(job_.dataset);
    if (corrections > ownCorrections + correctionsTolerated ||
        contenders_[pooled].size() >
            contenders_[invented].size() * (corrections > ownCorrections ? 1 : leewayForDlplan)) {
        return true;
    }
    const auto measurePlans = [&] {
        for (const std::size_t attempt : {invented, pooled}) {
            if (!planLengths_.contains(attempt)) {
                planLengths_.emplace(attempt,
                                     planLengthsOf(contenders_[attempt].result.policy.value(), job_));
            }
        }
    };
    return interruptionOf(job_.control, measurePlans) ||
           ratioOf(planLengths_[pooled], planLengths_[invented]) > leewayForDlplan;
}

std::size_t Standings::leader() {
    const auto invented = bestOf(false);
    const auto pooled = bestOf(true);
    return !pooled || (invented && isPreferred(*invented, *pooled)) ? invented.value() : *pooled;
}

} // namespace genex
