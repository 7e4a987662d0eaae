#pragma once

#include "core/runs/run.h"

namespace genex {

enum class Showcase { Smallest, Middling };

/// A training problem in which there is something to see: one that the run's policy solves in several steps,
/// as far as the run has found out.
ProblemId showcaseProblem(const Run& run, Showcase size);

} // namespace genex
