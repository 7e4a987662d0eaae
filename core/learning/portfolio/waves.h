#pragma once

#include "core/learning/portfolio/forecaster.h"

namespace genex {

/// For each attempt of the first wave. More lets a slow one finish there, and makes every easy domain wait
/// for the hopeless ones.
inline constexpr Effort firstAllowance = 6;
/// The allowances that a promising attempt may use. More finish hard domains, and prolong those that only
/// memorize.
inline constexpr int promisingShares = 8;

/// The best of some attempts in a row.
struct Contender {
    Result result; ///< With the time of them all.
    std::size_t attempt = 0;
    std::size_t attempts = 1;
    PolicySize weight = 0;
};

/// Whether only a simpler policy can do better.
bool isComplete(const Result& result, const Dataset& dataset);

/// What another learner has achieved before the waves.
struct Rival {
    bool hasPolicy = false;
    std::optional<PolicySize> sizeToBeat; ///< If only a simpler policy can do better.
};

/// Runs waves of attempts of the learners that have a pool, with different seeds, bounds and planners, and
/// goes on for a bounded effort after the first success. With a size to beat, that must come in the first
/// wave.
Contender runWaves(LearningJob& job, Forecaster& forecaster, const Observer& observer, const Rival& rival);

} // namespace genex
