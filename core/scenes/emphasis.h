#pragma once

#include "core/scenes/scene.h"
#include "core/support/algorithms/bit_set.h"

namespace genex {

/// Adds an arrow for each thing that has another home after than before, and a frame around each piece whose
/// notes differ. `shown` is one of the two scenes. Returns the part of the picture that holds the change.
Rect markChange(Scene& shown, const Scene& before, const Scene& after, Ink ink = Ink::Moved);

/// Frames a piece as somewhere that a thing can be put, with a tick if the policy accepts that and a cross if
/// not.
void markTarget(Scene& scene, PieceId piece, bool isAccepted);

/// Rings the objects, and draws each path through its objects' places.
void light(Scene& scene, const BitSet& objects, const std::vector<std::vector<ObjectId>>& paths);

} // namespace genex
