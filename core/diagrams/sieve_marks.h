#pragma once

#include "core/policy/policy_graph.h"

namespace genex {

/// One step of Sieve on a graph as it is drawn, which may be folded, or only a part.
struct SieveMarks {
    std::vector<bool> isInComponent; ///< By node.
    std::vector<bool> isRemovedNow;  ///< By edge: something that it stands for goes in this step.
    std::vector<bool> isGone;        ///< By edge: all that it stands for went before.
};

/// `drawn` was made from `whole`. Steps count from 0, and one past the last shows what is left.
SieveMarks sieveMarks(const PolicyGraph& drawn, const PolicyGraph& whole, const SieveResult& proof,
                      std::size_t step);

} // namespace genex
