#pragma once

#include "core/scenes/floor_plan.h"

namespace genex {

/// What the colours, shapes and lines of a problem's scenes stand for.
std::vector<KeyEntry> keyOf(const Cast& cast, const Costume& costume, const FloorPlan& plan);

} // namespace genex
