#pragma once

#include "core/learning/attempt/attempt.h"

namespace genex {

/// Tries policies on problems that took no part in learning. All get the same ones, which are made when first
/// needed.
class Forecaster {
public:
    /// All must outlive it. Without a maker it goes by what learning has seen.
    Forecaster(const LearningJob& job, const ProblemMaker* maker, const Control& control)
        : job_(job), maker_(maker), control_(control) {}

    /// Gives a solved result its forecast, unless it has one. After an interruption that rests on what was
    /// done by then.
    void judge(Result& result, const Observer& observer);

private:
    void tryFreshProblems(const CompiledPolicy& policy, Forecast& forecast, const Observer& observer);

    const LearningJob& job_;
    const ProblemMaker* maker_;
    const Control& control_; ///< Unlike that of the job, it goes on when the user settles for a policy.
    std::optional<std::vector<PracticeProblem>> fresh_;
    std::deque<ProblemGuide> guides_;
};

Forecast::Verdict verdictOn(const Forecast& forecast, const Result& result, const Dataset& dataset);

} // namespace genex
