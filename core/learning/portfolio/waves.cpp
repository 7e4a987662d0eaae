#include "core/learning/portfolio/waves.h"

#include "core/learning/attempt/learner.h"
#include "core/learning/portfolio/robustness.h"

#include <numeric>

namespace genex {
namespace {

/// After a wave with no success. Faster growth repeats less work, and tries fewer settings for one effort.
constexpr int allowanceGrowth = 3;
/// For all attempts together. More may solve harder domains, and delays the answer that it has failed.
constexpr Effort totalEffort = 300;
/// The same where there is a policy already, though it may be doubtful.
constexpr Effort effortWithRival = 16;
/// The least that is spent on looking for a simpler policy, while the user waits for one that already works.
constexpr Effort effortAfterSuccess = 4;
/// Where attempts are cheap. More find a simpler policy now and then, and lengthen the run that users step
/// through.
constexpr std::size_t mostWaves = 6;

/// Since the best policy was found. The same trade.
constexpr std::size_t attemptsWithoutGain = 8;

/// For each attempt of the first wave, where there is a policy already. A small one comes quickly or never,
/// and more would mostly let the user wait.
constexpr Allowance allowanceWithRival{.effort = 2.5, .perSearch = 0.5};
/// Times the size at which it would lose. An attempt's policy can shrink again, but seldom by more.
constexpr double hopelessExcess = 1.5;

/// For an attempt to learn from practice problems. More mend harder failures, and prolong attempts that
/// cannot.
constexpr Effort practiceAlone = 4;
constexpr Effort practiceWithRival = 1;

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

bool isDoubtful(const Result& result) {
    return result.forecast && result.forecast->verdict == Forecast::Verdict::Doubtful;
}

bool memorizes(const Result& result) {
    return result.diagnosis && result.diagnosis->onlyMemorizes;
}

bool hadNoProblems(const Result& result) {
    return result.statistics.instances == 0 && result.diagnosis && !result.diagnosis->isOutOfEffort;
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

class Waves {
public:
    Waves(LearningJob& job, Forecaster& forecaster, const Observer& observer, const Rival& rival)
        : job_(job),
          forecaster_(forecaster),
          observer_(observer),
          sizeToBeat_(rival.sizeToBeat),
          hasRival_(rival.hasPolicy) {}

    Contender run() {
        Effort limit = hasRival_ ? effortWithRival : totalEffort;
        Effort share = firstAllowance;
        for (std::size_t wave = 0;
             wave < mostWaves && spent_ < limit && std::ranges::none_of(results_, &Result::wasInterrupted);
             ++wave) {
            const bool hadSucceeded = hasSucceeded();
            const Effort most = (limit - spent_) / 2;
            const Effort granted = std::min(share, most);
            const Allowance usual{.effort = granted,
                                  .extension =
                                      hadSucceeded ? 0 : std::min(promisingShares * share, most) - granted};
            runWave(attemptsIn(wave, results_.size(), job_.options),
                    sizeToBeat_ && wave == 0 ? allowanceWithRival : usual);
            if (std::ranges::all_of(results_, hadNoProblems) || (sizeToBeat_ && !hasSucceeded()) ||
                (wave > 0 && onlyMemorize()) || hasStalled()) {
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
        if (sizeToBeat_) {
            allowance.sizeToBeat = sizeToBeat_;
            allowance.hopelessSize = static_cast<PolicySize>(*sizeToBeat_ * hopelessExcess);
        }
        if (hasSucceeded() && isComplete(results_[best()], job_.dataset)) {
            allowance.sizeToBeat = std::min(weights_[best()], sizeToBeat_.value_or(weights_[best()]));
        }
        allowance.practice = allowance.sizeToBeat ? practiceWithRival : practiceAlone;
        allowance.stopsMemorizing = true;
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
        // A doubtful forecast may cost the leader its place.
        while (results_[best()].solved() && !results_[best()].forecast) {
            forecaster_.judge(results_[best()], observer_);
        }
    }

    /// Among failures, one with evidence tells more than one that gave up. A run that is cut short shows
    /// no evidence, so there the policy that came furthest counts.
    auto meritOf(std::size_t attempt) const {
        const Result& result = results_[attempt];
        const bool hasEvidence = result.diagnosis && !result.diagnosis->transitions.empty() &&
                                 std::ranges::none_of(results_, &Result::wasInterrupted);
        return std::tuple(result.solved(), onlyMemorize() ? memorizes(result) : hasEvidence,
                          result.validatedProblems, result.solvedProblems, result.experience.practiceSolved,
                          !isDoubtful(result), -weights_[attempt]);
    }

    std::size_t best() const {
        std::size_t leader = 0;
        for (std::size_t attempt = 1; attempt < results_.size(); ++attempt) {
            leader = meritOf(attempt) > meritOf(leader) ? attempt : leader;
        }
        return leader;
    }

    bool hasStalled() const { return hasSucceeded() && results_.size() - best() > attemptsWithoutGain; }

    /// More effort then only makes larger policies.
    bool onlyMemorize() const {
        return !hasSucceeded() && 3 * std::ranges::count_if(results_, memorizes) > std::ssize(results_);
    }

    bool hasSucceeded() const { return std::ranges::any_of(results_, &Result::solved); }

    Contender conclusion() const {
        Contender leader{results_[best()], best(), results_.size(), weights_[best()]};
        Result& result = leader.result;
        if (const auto cut = std::ranges::find_if(results_, &Result::wasInterrupted);
            cut != results_.end() && !result.solved()) {
            result.outcome = cut->outcome;
            result.diagnosis =
                Diagnosis{.stuck = result.diagnosis.value().stuck, .phase = cut->diagnosis.value().phase};
        }
        result.statistics.phaseSeconds = {};
        for (const auto& other : results_) {
            result.statistics.addPhasesOf(other.statistics);
        }
        return leader;
    }

    LearningJob& job_;
    Forecaster& forecaster_;
    const Observer& observer_;
    std::optional<PolicySize> sizeToBeat_;
    bool hasRival_;
    std::vector<Result> results_;
    std::vector<PolicySize> weights_;
    Effort spent_ = 0;
};

} // namespace

bool isComplete(const Result& result, const Dataset& dataset) {
    return result.solvesAll() && result.validatedProblems == dataset.validation.size() &&
           (dataset.practice.empty() || !isDoubtful(result));
}

Contender runWaves(LearningJob& job, Forecaster& forecaster, const Observer& observer, const Rival& rival) {
    return Waves(job, forecaster, observer, rival).run();
}

} // namespace genex
