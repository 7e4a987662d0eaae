#include "core/learning/portfolio/portfolio.h"

#include "core/learning/attempt/learner.h"
#include "core/learning/portfolio/robustness.h"
#include "core/support/algorithms/random.h"

#include <numeric>

namespace genex {
namespace {

/// For each attempt of the first wave. More lets a slow one finish there, and makes every easy domain wait
/// for the hopeless ones.
constexpr Effort firstAllowance = 6;
/// The allowances that a promising attempt may use. More finish hard domains, and prolong those that only
/// memorize.
constexpr int promisingShares = 8;
/// After a wave with no success. Faster growth repeats less work, and tries fewer settings for one effort.
constexpr int allowanceGrowth = 3;
/// For all attempts together. More may solve harder domains, and delays the answer that it has failed.
constexpr Effort totalEffort = 300;
/// The least that is spent on looking for a simpler policy, while the user waits for one that already works.
constexpr Effort effortAfterSuccess = 4;
/// Where attempts are cheap. More find a simpler policy now and then, and lengthen the run that users step
/// through.
constexpr std::size_t mostWaves = 6;

AttemptSettings settingsOf(const Learner& learner, const Variation& variation,
                           const LearningOptions& options) {
    AttemptSettings settings = settingsFor(learner.defaults().strategy, options);
    if (!options.complexity) {
        settings.complexity += variation.extraComplexity;
        settings.highestComplexity = std::max(settings.highestComplexity, settings.complexity);
    }
    settings.planner = options.planner.value_or(variation.planner.value_or(settings.planner));
    settings.detoursFirst = variation.detoursFirst;
    return settings;
}

/// Each gets a seed of its own, counted on from the attempts `before` the wave.
std::vector<AttemptSettings> attemptsIn(std::size_t wave, std::size_t before,
                                        const LearningOptions& options) {
    std::vector<AttemptSettings> attempts;
    for (const auto learner : learners) {
        for (const Variation& variation : learner().variationsIn(wave)) {
            AttemptSettings settings = settingsOf(learner(), variation, options);
            settings.seed += before + attempts.size();
            attempts.push_back(settings);
        }
    }
    return attempts;
}

bool wasInterrupted(const Result& result) {
    return result.outcome == Outcome::Timeout || result.outcome == Outcome::Memory ||
           result.outcome == Outcome::Stopped;
}

bool hadNoProblems(const Result& result) {
    return result.statistics.instances == 0 && result.diagnosis && !result.diagnosis->isOutOfEffort;
}

/// A policy's size, and up to half as much again if it is at a loss in states that are new to it.
PolicySize weightOf(const Result& result, const LearningJob& job) {
    // For any failure after a walk. More would take a larger policy for a fault that may only be a dead end.
    constexpr double leastPenalty = 0.25;
    // More would let a policy that memorizes win just by being seldom at a loss.
    constexpr double mostPenalty = 0.5;
    if (!result.policy) {
        return std::numeric_limits<PolicySize>::max();
    }
    double failureRate = 1;
    try {
        failureRate = result.solved() ? failureRateAfterWalks({job.dataset.vocabulary, *result.policy},
                                                              job.dataset, job.control)
                                      : 1;
    } catch (const Interrupted&) { // NOLINT(bugprone-empty-catch): the policy is kept, and the next attempt
                                   // meets the limit.
    }
    const double penalty = failureRate > 0 ? std::min(leastPenalty + failureRate, mostPenalty) : 0;
    return static_cast<PolicySize>(sizeOf(*result.policy) * (1 + penalty));
}

/// Passes on the events of attempts that run side by side as if they had run one after another.
class EventOrder {
public:
    EventOrder(const Observer& observer, std::size_t attempts) : observer_(observer), held_(attempts) {}

    Observer observerFor(std::size_t attempt) {
        return {[this, attempt](const EventPointer& event) { pass(attempt, event); },
                [this, attempt](const Progress& progress) {
                    const std::scoped_lock lock(mutex_);
                    if (attempt == current_) {
                        observer_.onProgress(progress);
                    }
                }};
    }

private:
    void pass(std::size_t attempt, const EventPointer& event) {
        const std::scoped_lock lock(mutex_);
        held_[attempt].push_back(event);
        while (current_ < held_.size() && !held_[current_].empty()) {
            const auto events = std::exchange(held_[current_], {});
            std::ranges::for_each(events, observer_.onEvent);
            current_ += events.back()->as<AttemptEnded>() ? 1 : 0;
        }
    }

    const Observer& observer_;
    std::mutex mutex_;
    std::vector<std::vector<EventPointer>> held_;
    std::size_t current_ = 0;
};

class Portfolio {
public:
    Portfolio(LearningJob& job, const Observer& observer) : job_(job), observer_(observer) {}

    Finished run() {
        Effort limit = totalEffort;
        Effort share = firstAllowance;
        for (std::size_t wave = 0;
             wave < mostWaves && spent_ < limit && std::ranges::none_of(results_, wasInterrupted); ++wave) {
            const bool hadSucceeded = hasSucceeded();
            const Effort most = (limit - spent_) / 2;
            const Effort granted = std::min(share, most);
            runWave(attemptsIn(wave, results_.size(), job_.options),
                    {.effort = granted,
                     .extension = hadSucceeded ? 0 : std::min(promisingShares * share, most) - granted});
            if (std::ranges::all_of(results_, hadNoProblems)) {
                break;
            }
            if (!hasSucceeded()) {
                share *= allowanceGrowth;
            } else if (!hadSucceeded) {
                limit = std::min(limit, spent_ + std::max(effortAfterSuccess, spent_ / 2));
            }
        }
        return conclusion();
    }

private:
    void runWave(const std::vector<AttemptSettings>& attempts, Allowance allowance) {
        if (hasSucceeded() && isBestComplete()) {
            allowance.sizeToBeat = weights_[best()];
        }
        const std::size_t first = results_.size();
        results_.resize(first + attempts.size());
        weights_.resize(results_.size());
        std::vector<Effort> efforts(attempts.size());
        EventOrder order(observer_, attempts.size());
        parallelFor(attempts.size(), [&](std::size_t i) {
            const Observer observer = order.observerFor(i);
            Attempt attempt(job_, attempts[i], observer, allowance);
            results_[first + i] = attempt.run();
            weights_[first + i] = weightOf(results_[first + i], job_);
            efforts[i] = attempt.effort();
        });
        spent_ = std::accumulate(efforts.begin(), efforts.end(), spent_);
    }

    /// Among failures, one with evidence tells more than one that gave up. A run that is cut short shows
    /// no evidence, so there the policy that came furthest counts.
    auto meritOf(std::size_t attempt) const {
        const Result& result = results_[attempt];
        const bool hasEvidence = result.diagnosis && !result.diagnosis->transitions.empty() &&
                                 std::ranges::none_of(results_, wasInterrupted);
        return std::tuple(result.solved(), hasEvidence, result.validatedProblems, result.solvedProblems,
                          -weights_[attempt]);
    }

    std::size_t best() const {
        std::size_t leader = 0;
        for (std::size_t attempt = 1; attempt < results_.size(); ++attempt) {
            leader = meritOf(attempt) > meritOf(leader) ? attempt : leader;
        }
        return leader;
    }

    bool hasSucceeded() const { return std::ranges::any_of(results_, &Result::solved); }

    /// Whether only a simpler policy can do better.
    bool isBestComplete() const {
        const Result& leader = results_[best()];
        return leader.solvesAll() && leader.validatedProblems == job_.dataset.validation.size();
    }

    Finished conclusion() const {
        Finished finished{results_[best()], best()};
        Result& result = finished.result;
        if (const auto cut = std::ranges::find_if(results_, wasInterrupted);
            cut != results_.end() && !result.solved()) {
            result.outcome = cut->outcome;
            result.diagnosis =
                Diagnosis{.stuck = result.diagnosis.value().stuck, .phase = cut->diagnosis.value().phase};
        }
        result.statistics.phaseSeconds = {};
        for (const auto& other : results_) {
            std::ranges::transform(result.statistics.phaseSeconds, other.statistics.phaseSeconds,
                                   result.statistics.phaseSeconds.begin(), std::plus());
        }
        return finished;
    }

    LearningJob& job_;
    const Observer& observer_;
    std::vector<Result> results_;
    std::vector<PolicySize> weights_;
    Effort spent_ = 0;
};

} // namespace

Finished runPortfolio(LearningJob& job, const Observer& observer) {
    return Portfolio(job, observer).run();
}

} // namespace genex
