#pragma once

#include "core/learning/learners/regression/condition.h"

namespace genex {

/// Whether the general one holds wherever the special one does, because its variables can be replaced so that
/// it becomes a part of the other. The search has a budget, so it may miss that, but it is never wrong.
bool subsumes(const Condition& general, const Condition& special);

/// Drops the needs that the others imply in this way, such as a second "the store is of some rover".
void dropRedundantNeeds(Condition& condition);

} // namespace genex
