#include "core/learning/portfolio/portfolio.h"

#include "core/learning/attempt/learner.h"
#include "core/learning/portfolio/robustness.h"
#include "core/learning/portfolio/waves.h"

namespace genex {
namespace {

/// A pool's policy is returned even if it is so many times as large as one with queries, and its plans so
/// many times as long. More would prefer one that has learned its examples by heart.
constexpr double leewayForDlplan = 1.5;

/// Practice problems that it may have needed beyond the other's, however small it is. More would return one
/// with gaps that practice has not found yet.
constexpr std::size_t correctionsTolerated = 8;

/// Queries are dear to verify. More proves a larger problem now and then, while the user waits.
constexpr Effort thoroughnessForQueries = 5;

/// More learn longer recipes from practice problems, and delay the other learners where that cannot end well.
constexpr Effort practiceForQueries = 8;

Contender invent(LearningJob& job, Forecaster& forecaster, const Observer& observer, Allowance allowance) {
    allowance.practice = practiceForQueries;
    const auto learner = *std::ranges::find_if(learners, [](auto each) { return !each().hasPool(); });
    Result result =
        Attempt(job, settingsFor(learner().defaults().strategy, job.options), observer, allowance).run();
    forecaster.judge(result, observer);
    const PolicySize weight = weightOf(result, job);
    return {.result = std::move(result), .weight = weight};
}

/// What a result has achieved, whatever its size.
auto reachOf(const Result& result) {
    const Forecast forecast = result.forecast.value_or(Forecast());
    return std::tuple(result.solved(), result.validatedProblems, result.solvedProblems,
                      forecast.verdict != Forecast::Verdict::Doubtful, result.experience.practiceSolved,
                      forecast.gap != Forecast::Gap::Interrupted,
                      -static_cast<std::ptrdiff_t>(forecast.failed));
}

bool beats(const Contender& invented, const Contender& pooled, const LearningJob& job) {
    if (!invented.result.solved() || reachOf(invented.result) != reachOf(pooled.result)) {
        return invented.result.solved() && reachOf(invented.result) > reachOf(pooled.result);
    }
    // A policy that had to be corrected more often is the likelier to have another gap.
    const std::size_t corrections = pooled.result.experience.practiceIn(job.dataset);
    const std::size_t rivals = invented.result.experience.practiceIn(job.dataset);
    const bool neededMore = corrections > rivals;
    if (corrections > rivals + correctionsTolerated) {
        return true;
    }
    try {
        const Vocabulary& vocabulary = job.dataset.vocabulary;
        return pooled.weight > invented.weight * (neededMore ? 1 : leewayForDlplan) ||
               planLengthRatio({vocabulary, pooled.result.policy.value()},
                               {vocabulary, invented.result.policy.value()}, job.dataset,
                               job.control) > leewayForDlplan;
    } catch (const Interrupted&) {
        return false;
    }
}

} // namespace

Finished runPortfolio(LearningJob& job, Forecaster& forecaster, const Observer& observer) {
    if (job.options.isForDlplan) {
        const Contender pooled = runWaves(job, forecaster, observer, {});
        return {pooled.result, pooled.attempt};
    }
    // Most often a pool wins, and then a light verification was enough here.
    Contender invented =
        invent(job, forecaster, observer,
               {.effort = firstAllowance, .extension = promisingShares * firstAllowance, .sizeToBeat = 0});
    if (invented.result.wasInterrupted()) {
        return {invented.result, 0};
    }
    const auto sizeToBeat =
        isComplete(invented.result, job.dataset)
            ? std::optional(static_cast<PolicySize>(invented.weight * leewayForDlplan) + 1)
            : std::nullopt;
    Contender pooled = runWaves(job, forecaster, observer, {invented.result.solvesAll(), sizeToBeat});
    pooled.attempt += 1;
    Statistics times = pooled.result.statistics;
    times.addPhasesOf(invented.result.statistics);

    const bool isPreferred = beats(invented, pooled, job);
    if (isPreferred && invented.result.sampledProblems > 0 && !pooled.result.wasInterrupted()) {
        Contender thorough = invent(job, forecaster, observer, {.thoroughness = thoroughnessForQueries});
        thorough.attempt = 1 + pooled.attempts;
        times.addPhasesOf(thorough.result.statistics);
        // It repeats the same iterations, so one more means that it found a failure of the first policy.
        if (!thorough.result.wasInterrupted() ||
            thorough.result.statistics.inner > invented.result.statistics.inner) {
            invented = std::move(thorough);
        }
    }
    // A run that is cut short shows the policy that came furthest.
    const bool cameFurther = pooled.result.wasInterrupted() && !invented.result.solved() &&
                             invented.result.solvedProblems > pooled.result.solvedProblems;
    if (cameFurther) {
        invented.result.outcome = pooled.result.outcome;
        invented.result.diagnosis = Diagnosis{.stuck = invented.result.diagnosis.value().stuck,
                                              .phase = pooled.result.diagnosis.value().phase};
    }
    Contender& winner =
        (isPreferred || cameFurther) && (invented.result.solved() || invented.result.wasInterrupted())
            ? invented
            : pooled;
    winner.result.statistics.phaseSeconds = times.phaseSeconds;
    return {winner.result, winner.attempt};
}

} // namespace genex
