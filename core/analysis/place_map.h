#pragma once

#include "core/analysis/lattice.h"
#include "core/analysis/links.h"
#include "core/support/text/names.h"

namespace genex {

enum class MapShape { None, Rooms, Line, Column, Grid, Graph, Table };

constexpr auto namesOf(MapShape /*tag*/) {
    return std::array{"none", "rooms", "line", "column", "grid", "graph", "table"};
}

/// The places of one problem, and how they lie.
struct PlaceMap {
    MapShape shape = MapShape::None;
    std::vector<ObjectId> places; ///< Along a line, or up a column. A table has none.
    std::vector<GridCell> cells;  ///< Of a grid's places.
    std::vector<Link> links;
    std::array<std::vector<ObjectId>, 2> axes; ///< A table's columns and rows.

    bool isLinkedBy(PredicateId predicate) const {
        return std::ranges::count(links, predicate, &Link::predicate) > 0;
    }
};

struct MapQuestion {
    BitSet places;
    BitSet inUse; ///< Where something is at the start, or is wanted.
    std::vector<Link> links;
    /// One action goes along the links and another against them, as a lift goes up and down.
    bool goesBothWays = false;
    /// That of the larger problems. Two floors are a line too, and two cells.
    std::optional<MapShape> expected;
};

PlaceMap mapOf(const Task& task, const MapQuestion& question, const Control& control);

} // namespace genex
