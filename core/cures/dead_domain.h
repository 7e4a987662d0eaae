#pragma once

#include "core/cures/finding.h"
#include "core/features/vocabulary.h"
#include "core/support/control/control.h"

namespace genex {

/// Explores a problem that has no plan: which goals are never true, which actions never apply, and which of
/// their preconditions is to blame. If it cannot visit every state, it says so.
std::vector<Finding> whyUnsolvable(const Task& task, const Vocabulary& vocabulary, const Source& domainText,
                                   const Control& control);

} // namespace genex
