#pragma once

#include "core/analysis/lattice.h"

#include <array>
#include <map>

namespace genex {

inline constexpr std::array<GridCell, 4> latticeSteps{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};

using Neighbours = std::vector<std::vector<std::size_t>>;
using Embedding = std::map<std::size_t, GridCell>;

/// Whether vertices that are not neighbours may lie side by side, with a thin wall between them.
enum class Touching { Forbidden, Allowed };

/// Places one connected part by backtracking, the most constrained vertex first. It gives up after a fixed
/// number of steps.
std::optional<Embedding> searchEmbedding(const Neighbours& neighbours, const std::vector<std::size_t>& part,
                                         Touching touching, const Control& control);

} // namespace genex
