#pragma once

#include "core/cures/finding.h"
#include "core/runs/run.h"
#include "core/unsolvable/why_unsolvable.h"

namespace genex {

/// For the smallest of its problems that has no plan, if there is one.
std::optional<WhyUnsolvable> whyUnsolvable(const Run& run, const Control& control);

/// For a finished run that failed, or that has a problem without a plan. It may explore a problem or try
/// regression, for a few seconds.
std::vector<Finding> findingsFor(const Run& failed, const Control& control);
std::vector<Finding> findingsFor(const Run& failed, const std::optional<WhyUnsolvable>& why,
                                 const Control& control);

} // namespace genex
