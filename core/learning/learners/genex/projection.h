#pragma once

#include "core/learning/data/options.h"
#include "core/learning/pool/pool_table.h"
#include "core/policy/stratification.h"

namespace genex {

/// How each of a policy's features moves across one transition.
using MoveRow = std::vector<Move>;

std::vector<MoveRow> movesOf(const Columns& transitions, const std::vector<std::size_t>& poolIndices);

/// A rule for each transition, with the sign before and the direction of every feature. Equal rules come
/// once.
std::vector<Rule> project(const std::vector<MoveRow>& good);

/// Drops conditions, then frees effects, for as long as each feature stays monotone given its support, each
/// rule surely changes something, and the bad transitions stay rejected. Then subsumed rules go.
void simplify(Policy& policy, const Ranking& ranking, const std::vector<MoveRow>& bad, Simplification level);

bool accepts(const Rule& rule, const MoveRow& moves);

} // namespace genex
