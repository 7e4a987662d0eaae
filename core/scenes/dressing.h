#pragma once

#include "core/scenes/floor_plan.h"

namespace genex {

/// What a state puts on a cell itself: tint, paint, glyphs, and the frames of goals.
std::vector<Mark> dressingOfCell(const Cast& cast, const Costume& costume, const Habits& habits,
                                 const Arrangement::Entry& cell, PieceId place, const Rect& box);

/// A true atom about two linked places, as a line with a tip.
Sprite wireOf(const Cast& cast, const Costume& costume, const FloorPlan& plan, Atom atom);

/// The towers that the goal wants. A block whose own atom holds in the state is solid.
Figure goalTowers(const Cast& cast, const Costume& costume, const FigureMaker& maker, StateView state);

} // namespace genex
