#pragma once

#include "core/runs/run.h"

namespace genex {

/// A query that does what no feature of the pool did after an Edge: it changes across the failing transition.
struct Invention {
    Feature feature;
    std::vector<std::pair<Value, Value>> values; ///< Before and after each transition of the diagnosis.
};

/// Among the queries of the other run's policies, the one that the fewest other transitions move back, and
/// then the simplest. The other run may be the failed one itself, if it tried regression too.
std::optional<Invention> inventionFor(const Run& failed, const Run& other);

/// "‘x’ goes from 2 to 1 across t1, and none of the others moves it back."
std::string inventionSentence(const Invention& invention);

} // namespace genex
