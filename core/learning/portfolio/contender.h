#pragma once

#include "core/learning/attempt/attempt.h"

namespace genex {

/// An attempt of `auto` that has ended. Attempts verify lightly, since most of their policies are never used,
/// and only one that is about to win gets a closer look.
struct Contender {
    enum class Scrutiny { Needless, Provisional, Confirmed, Refuted };

    /// Runs the attempt.
    static Contender of(LearningJob& job, const AttemptSettings& settings, const Observer& observer,
                        const Allowance& allowance);

    bool hasPool() const { return genex::hasPool(settings.strategy); }
    bool hasHadCloserLook() const { return scrutiny == Scrutiny::Confirmed || scrutiny == Scrutiny::Refuted; }
    /// The greatest there is, if it has no policy.
    PolicySize size() const;
    bool isDoubtful() const;
    /// Whether only a simpler policy can do better.
    bool isComplete(const Dataset& dataset) const;

    /// Verifies thoroughly what was only sampled. A failure makes its result one. An interruption leaves it
    /// provisional.
    void lookCloser(LearningJob& job, const Observer& observer);
    /// Takes those of a closer look at its policy.
    void takeVerdicts(std::vector<ProblemVerdict> closer);
    /// For running it again, so that it meets and mends what refuted it.
    Allowance allowanceForRetry() const;

    AttemptSettings settings;
    Allowance allowance;
    Result result;
    std::vector<ProblemVerdict> verdicts;
    Effort effort = 0;
    Scrutiny scrutiny = Scrutiny::Provisional;
};

} // namespace genex
