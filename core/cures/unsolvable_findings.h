#pragma once

#include "core/cures/finding.h"
#include "core/unsolvable/why_unsolvable.h"

namespace genex {

/// In words: first the goals, then what blocks them, and last the missing facts if there are some.
std::vector<Finding> findingsOf(const WhyUnsolvable& why, const Source& domainText);

} // namespace genex
