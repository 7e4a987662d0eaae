#pragma once

#include "core/support/control/control.h"

#include <vector>

namespace genex {

struct GridCell {
    int x = 0;
    int y = 0;

    GridCell operator+(GridCell other) const { return {x + other.x, y + other.y}; }
    GridCell operator-(GridCell other) const { return {x - other.x, y - other.y}; }
    auto operator<=>(const GridCell&) const = default;
};

struct LatticeQuestion {
    struct Arc {
        std::size_t from = 0;
        std::size_t to = 0;
        std::size_t manner = 0; ///< Arcs of one manner may all go one way, as those of "move-left" do.
    };

    std::vector<Arc> arcs;      ///< Between vertices that are numbered in the order of their declaration.
    std::vector<bool> isNeeded; ///< For each vertex. A connected part with no such vertex may be left out.
    bool isExpected = false;    ///< Larger problems were grids, so this one needs no evidence of its own.
};

/// A cell for each vertex, such that every arc joins neighbours. Any small tree fits into a lattice, so it
/// gives nothing unless directions, squares or the order of declaration speak for one. Of the eight ways to
/// turn it, it takes the one that reads most like that order.
std::optional<std::vector<std::optional<GridCell>>> embedInLattice(const LatticeQuestion& question,
                                                                   const Control& control);

} // namespace genex
