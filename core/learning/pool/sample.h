#pragma once

#include "core/features/pool/pool.h"
#include "core/learning/data/example.h"
#include "core/support/algorithms/random.h"

namespace genex {

/// The states on which a pool tells features apart: those of the `required` transitions, the earlier ones
/// first if there are too many, then those of some `others`, then random states nearby. Whole batches are
/// filled, since they cost no more than partial ones.
std::vector<ProblemState> drawSample(const Dataset& dataset, const Examples& required, Examples others,
                                     Random& random);

std::vector<SampleState> sampleStatesOf(const Dataset& dataset, const std::vector<ProblemState>& sample);

} // namespace genex
