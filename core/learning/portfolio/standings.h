#pragma once

#include "core/learning/portfolio/contender.h"
#include "core/learning/portfolio/forecaster.h"

#include <map>

namespace genex {

/// The attempts of `auto` so far, in the order of their events, and which of them is best.
class Standings {
public:
    /// A pool's policy is returned even if it is so many times as large as one with queries, and its plans so
    /// many times as long. More would prefer one that has learned its examples by heart.
    static constexpr double leewayForDlplan = 1.5;

    /// All must outlive it.
    Standings(const LearningJob& job, Forecaster& forecaster, const Observer& observer)
        : job_(job), forecaster_(forecaster), observer_(observer) {}

    void add(Contender contender) { contenders_.push_back(std::move(contender)); }
    const std::deque<Contender>& all() const { return contenders_; }
    Contender& operator[](std::size_t attempt) { return contenders_[attempt]; }

    /// The best of those with a pool, or of those without. If it is solved, it has its forecast.
    std::optional<std::size_t> bestOf(bool hasPool);
    /// There must be a contender.
    std::size_t leader();

    bool hasPolicy() const;
    bool wasInterrupted() const;
    /// Whether over a third of the attempts with a pool were stopped for that, and none has succeeded. More
    /// effort then only makes larger policies.
    bool onlyMemorize() const;

private:
    auto meritOf(const Contender& contender) const;
    bool isPreferred(std::size_t invented, std::size_t pooled);

    const LearningJob& job_;
    Forecaster& forecaster_;
    const Observer& observer_;
    std::deque<Contender> contenders_;
    std::map<std::size_t, std::vector<std::optional<std::size_t>>> planLengths_; ///< By attempt.
};

} // namespace genex
