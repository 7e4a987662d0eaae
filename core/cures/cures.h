#pragma once

// What to try after a failure. Each cure changes one thing, and is judged by learning again with it, so none
// is promised to help.

#include "core/runs/run.h"

namespace genex {

/// One change that may let a failed run succeed. Only trying it tells.
struct Cure {
    std::string title; ///< "Complexity 18".
    std::string flags; ///< What to add to `genex learn`. Empty for setting a problem aside.
    LearningOptions options;
    std::optional<ProblemId> without;
};

inline constexpr double secondsPerCure = 30;

/// For a finished run, the likeliest first. None if it was solved.
std::vector<Cure> curesFor(const Run& failed);

/// Learns again with the cure, for `secondsPerCure` at most. Throws Interrupted only for the control's own
/// sake.
Run tryCure(const Run& failed, const Cure& cure, const Control& control);

} // namespace genex
