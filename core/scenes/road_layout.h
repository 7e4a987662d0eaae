#pragma once

#include "core/diagrams/geometry.h"
#include "core/support/control/control.h"

#include <vector>

namespace genex {

using Roads = std::vector<std::pair<std::size_t, std::size_t>>;

/// The corners of rooms of one size that roads join. They stand on a coarse lattice, which is far more
/// compact than a free layout, or on a ring if the roads are dense. Few rooms are tried in many orders, and
/// many start from where Graphviz's neato puts them.
std::vector<Point> placeAlongRoads(std::size_t count, const Roads& roads, Point room, const Control& control);

/// From the border of one room to that of another, bent within the map around the others if that helps.
std::vector<Point> routeBetween(const Rect& from, const Rect& to, const std::vector<Rect>& obstacles,
                                const Rect& map, double leastBend);

} // namespace genex
