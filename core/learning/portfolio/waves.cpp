#include "core/learning/portfolio/waves.h"

#include "core/learning/attempt/learner.h"

#include <cmath>

namespace genex {
namespace {

/// For each attempt of the first waves. More lets a slow one finish there, and makes every easy domain wait
/// for the hopeless ones.
constexpr Effort firstShare = 6;
/// The shares that a promising attempt may use. More finish hard domains, and prolong those that only
/// memorize.
constexpr int promisingShares = 8;
/// Over two waves with no success. Faster growth repeats less work, and tries fewer settings for one effort.
constexpr int shareGrowth = 3;
/// For all attempts together. More may solve harder domains, and delays the answer that it has failed.
constexpr Effort totalEffort = 300;
/// No wave begins after so much, once there is a policy. More find a simpler one now and then.
constexpr Effort effortWithPolicy = 3;
/// The same where that policy is doubtful.
constexpr Effort effortWithDoubt = 10;
/// For each attempt that has to beat a size. A small policy comes quickly or never.
constexpr Effort shareToBeat = 2.5;
/// Where attempts are cheap. The same trade, and more lengthen the run that users step through.
constexpr std::size_t mostWaves = 12;
constexpr std::size_t attemptsWithoutGain = 7;
/// Times the size at which it would lose. An attempt's policy can shrink again, but seldom by more.
constexpr double hopelessExcess = 1.5;
/// For an attempt to learn from practice problems. More mend harder failures, and prolong attempts that
/// cannot.
constexpr Effort practiceAlone = 4;
constexpr Effort practiceToBeat = 2;
/// A search for a simpler policy keeps to about so many features. Larger pools hold a better one now and
/// then, and take most of the time.
constexpr double poolToBeat = 80'000;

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

bool hadNoProblems(const Contender& contender) {
    const Result& result = contender.result;
    return !contender.hasPool() ||
           (result.statistics.instances == 0 && result.diagnosis && !result.diagnosis->isOutOfEffort);
}

/// The highest bound whose pool is likely to be affordable, going by an attempt that has succeeded.
int affordableComplexityAfter(const Contender& model) {
    // A pool about doubles with each step of the bound. A full one says little of that.
    const std::size_t pool = std::max<std::size_t>(model.result.statistics.pool, 1);
    const auto steps = static_cast<int>(std::floor(std::log2(poolToBeat / static_cast<double>(pool))));
    return model.settings.complexity + std::max(steps, pool < PoolOptions().maxFeatures ? -1 : 0);
}

} // namespace

Allowance firstAllowance() {
    // More refutes fewer winners, and is spent on every policy that might win.
    constexpr Effort thoroughness = 0.15;
    return {.effort = firstShare, .extension = promisingShares * firstShare, .thoroughness = thoroughness};
}

Waves::Bar Waves::bar() {
    Bar bar;
    if (const auto best = standings_.bestOf(false); best && standings_[*best].isComplete(job_.dataset)) {
        bar.size = static_cast<PolicySize>(standings_[*best].size() * Standings::leewayForDlplan) + 1;
    }
    if (const auto best = standings_.bestOf(true); best && standings_[*best].result.solved()) {
        bar.pooled = &standings_[*best];
        // One that fails practice problems which the other solves can be beaten by a larger one.
        if (bar.pooled->isComplete(job_.dataset) && (!bar.size || standings_.leader() == *best)) {
            bar.size = bar.pooled->size();
        }
    }
    return bar;
}

Effort Waves::effortLeft(const Bar& bar) const {
    if (bar.size) {
        return effortWithPolicy - spent_;
    }
    // A policy that fails where the planner gave up is a success, of which little is known.
    if (bar.pooled && !standings_.hasPolicy()) {
        return effortWithDoubt + 1.5 * spentToSucceed_ - spent_;
    }
    return (standings_.hasPolicy() ? effortWithDoubt : totalEffort) - spent_;
}

bool Waves::isFutile(const Bar& bar) const {
    // Fewer would judge by the smallest pools alone.
    constexpr std::size_t wavesToBeatQueries = 2;
    constexpr std::size_t wavesToMemorize = 3;
    const auto& all = standings_.all();
    if (bar.pooled) {
        const auto best = std::ranges::find(all, bar.pooled, [](const Contender& each) { return &each; });
        return static_cast<std::size_t>(all.end() - best) > attemptsWithoutGain;
    }
    return (wave_ > 0 && std::ranges::all_of(all, hadNoProblems)) ||
           (bar.size && wave_ >= wavesToBeatQueries) ||
           (wave_ >= wavesToMemorize && standings_.onlyMemorize());
}

/// Each gets a seed of its own.
std::vector<AttemptSettings> Waves::nextAttempts(const Bar& bar) const {
    std::vector<AttemptSettings> attempts;
    for (const auto learner : learners) {
        for (const Variation& variation : learner().variationsIn(wave_)) {
            if (variation.isLastResort && standings_.hasPolicy()) {
                continue;
            }
            AttemptSettings settings = settingsOf(learner(), variation, job_.options);
            settings.seed += attempts_ + attempts.size();
            if (bar.pooled && bar.size && !job_.options.complexity) {
                const int affordable = affordableComplexityAfter(*bar.pooled);
                settings.complexity = std::min(settings.complexity, affordable);
                settings.highestComplexity =
                    std::clamp(affordable, settings.complexity, settings.highestComplexity);
            }
            attempts.push_back(settings);
        }
    }
    return attempts;
}

Allowance Waves::nextAllowance(const Bar& bar) const {
    // A search cannot be cut short once it has begun.
    constexpr Effort searchToBeat = 0.5;
    Allowance allowance = firstAllowance();
    allowance.stopsMemorizing = true;
    allowance.practice = bar.size ? practiceToBeat : practiceAlone;
    if (bar.size) {
        allowance.effort = shareToBeat;
        allowance.extension = 0;
        allowance.perSearch = searchToBeat;
        allowance.sizeToBeat = bar.size;
        allowance.hopelessSize = static_cast<PolicySize>(*bar.size * hopelessExcess);
        return allowance;
    }
    const Effort share = firstShare * std::pow(shareGrowth, wave_ / 2);
    const Effort most = std::max(effortLeft(bar) / 2, shareToBeat);
    allowance.effort = std::min(share, most);
    allowance.extension = bar.pooled ? 0 : std::min(promisingShares * share, most) - allowance.effort;
    return allowance;
}

bool Waves::runNext() {
    const Bar before = bar();
    if (wave_ == mostWaves || effortLeft(before) <= 0 || isFutile(before)) {
        return false;
    }
    const auto attempts = nextAttempts(before);
    const Allowance allowance = nextAllowance(before);
    std::vector<Contender> contenders(attempts.size());
    EventOrder order(observer_, attempts.size());
    parallelFor(attempts.size(), [&](std::size_t i) {
        contenders[i] = Contender::of(job_, attempts[i], order.observerFor(i), allowance);
    });
    for (Contender& contender : contenders) {
        spent_ += contender.effort;
        standings_.add(std::move(contender));
    }
    spentToSucceed_ = before.pooled ? spentToSucceed_ : spent_;
    attempts_ += attempts.size();
    ++wave_;
    return true;
}

} // namespace genex
