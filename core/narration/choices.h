#pragma once

#include "core/policy/coverage.h"

namespace genex {

/// A policy on some problems, judged in both ways. Rules may accept several moves, so a policy can reach the
/// goal on the trajectory that is followed, and fail on another.
struct ChoiceTally {
    struct Failure {
        std::size_t place = 0; ///< Among the problems.
        TaskPointer task;
        Verdict verdict;
    };

    std::vector<ProblemCheck> everyChoice;
    std::size_t solvedByOneChoice = 0;
    std::size_t startingInGoal = 0;
    std::size_t undecided = 0; ///< Too large for the time that each has. They count in nothing else.
    std::optional<Failure>
        worst; ///< A loop tells more than a stuck state, and a short path more than a long one.
};

/// For a trajectory that did not reach the goal.
Verdict failedVerdictOf(const Execution& trajectory);

/// `taskAt` is called from any thread, so that only the problems at work need be in memory.
ChoiceTally tallyChoices(const CompiledPolicy& policy, std::size_t count,
                         Callback<TaskPointer(std::size_t)> taskAt, bool mayLoop, const Control& control);

/// What it solves with every choice, and with one if that is more.
std::string choicesSentence(const ChoiceTally& tally);

} // namespace genex
