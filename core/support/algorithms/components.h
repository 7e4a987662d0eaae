#pragma once

#include <cstdint>
#include <vector>

namespace genex {

/// The successors of each vertex.
using Digraph = std::vector<std::vector<std::uint32_t>>;

/// The strongly connected components of two or more vertices (Tarjan's algorithm, without recursion).
std::vector<std::vector<std::uint32_t>> cyclicComponents(const Digraph& graph);

} // namespace genex
