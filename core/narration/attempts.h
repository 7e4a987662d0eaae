#pragma once

#include "core/runs/run.h"

namespace genex {

/// One attempt of a run, at a glance. It points into the run's events.
struct AttemptOutline {
    std::size_t first = 0; ///< Its first event.
    std::size_t last = 0;  ///< Its last so far.
    const AttemptSettings* settings = nullptr;
    const Result* result = nullptr;               ///< Null while it runs.
    const PolicyTested* passedPractice = nullptr; ///< Its last test on practice problems, if that passed.
    std::vector<std::size_t> rules;               ///< Of each policy that it built, in order.
};

std::vector<AttemptOutline> attemptsOf(const Run& run);

/// "Attempt 3 won: it has the smallest of the 5 policies that solve the problems."
std::string whyItWon(const std::vector<AttemptOutline>& attempts, const Finished& finished);

/// For a run that was saved while it learned, and else empty.
std::string savedEarlySentence(const Finished& finished);

/// "A policy of 2 features and 3 rules solves all 20 problems (proved)", for the result of an attempt that
/// leads.
std::string leaderSentence(const Result& result);

/// Which features gave way to twins, after a space. Empty if none did.
std::string twinsSentence(const Snapshot& end);

/// "▁▂▃▅█", of a dozen points at most.
std::string sparkline(const std::vector<std::size_t>& values);

} // namespace genex
