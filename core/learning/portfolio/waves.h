#pragma once

#include "core/learning/portfolio/standings.h"

namespace genex {

/// What any attempt of `auto` may have at first.
Allowance firstAllowance();

/// Runs the learners that have a pool, a few attempts at a time, with different seeds, bounds and planners.
/// While there is no policy, the allowance grows. Once there is one, the user is waiting, so little more is
/// spent.
class Waves {
public:
    /// All must outlive it.
    Waves(LearningJob& job, Standings& standings, const Observer& observer)
        : job_(job), standings_(standings), observer_(observer) {}

    /// Returns false, and runs none, if another wave is not worth it.
    bool runNext();

private:
    struct Bar {
        const Contender* pooled = nullptr; ///< The best with a pool, if it has succeeded.
        std::optional<PolicySize> size;    ///< If only a policy below that size can do better.
    };

    Bar bar();
    Effort effortLeft(const Bar& bar) const;
    bool isFutile(const Bar& bar) const;
    std::vector<AttemptSettings> nextAttempts(const Bar& bar) const;
    Allowance nextAllowance(const Bar& bar) const;

    LearningJob& job_;
    Standings& standings_;
    const Observer& observer_;
    std::size_t wave_ = 0;
    std::size_t attempts_ = 0;
    Effort spent_ = 0;
    Effort spentToSucceed_ = 0; ///< Up to the end of the first wave that did, or else all so far.
};

} // namespace genex
