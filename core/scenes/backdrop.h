#pragma once

#include "core/scenes/floor_plan.h"

namespace genex {

/// What never changes: rooms, cells, walls, roads, shafts and the floor.
std::vector<Sprite> backdropOf(const Cast& cast, const Costume& costume, const FloorPlan& plan);

Lettering nameInCell(const std::string& name, const Rect& box);

/// The first sort of road is solid, and the others are dashed.
Pen roadPen(std::size_t sort);

} // namespace genex
