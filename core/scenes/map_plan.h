#pragma once

#include "core/scenes/floor_plan.h"

namespace genex {

/// How far a picture must shrink to fit a view, which is about twice as wide as high. Less is better.
inline double fitOf(Point size) {
    return std::max(size.x, 1.9 * size.y);
}

/// Fills in the map, its rooms, groups, shafts and roads.
void planMap(const Cast& cast, const Costume& costume, const Habits& habits, const Demands& demands,
             const Control& control, FloorPlan& plan);

} // namespace genex
