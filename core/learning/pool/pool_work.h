#pragma once

// What the learners share that choose their features from a pool. The pool is enumerated on a sample of
// states (sample.h), and then evaluated on the learner's transitions, where only bits are kept
// (pool_table.h). The rest of this folder explains afterwards how each feature stood, or why none would do.

#include "core/learning/attempt/attempt.h"
#include "core/learning/pool/pool_table.h"

namespace genex {

/// Generates a pool, and reports it.
PoolTable makePool(Attempt& attempt, std::vector<ProblemState> sample, int complexity);

/// As PoolTable::evaluate, at the attempt's expense.
void evaluatePool(Attempt& attempt, PoolTable& table, const Examples& examples,
                  const Examples& likelyNext = {});

} // namespace genex
