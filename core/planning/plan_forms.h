#pragma once

#include "core/support/text/syntax.h"

namespace genex {

/// The steps of a plan file, each as a list of words, whichever planner wrote it: `(move a b)`, with or
/// without VAL's times and durations around it, or FF's `step 0: MOVE A B` amid the rest of FF's output.
/// Throws InputError.
std::vector<Syntax> planSteps(const Source& source);

} // namespace genex
