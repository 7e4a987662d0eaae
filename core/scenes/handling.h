#pragma once

#include "core/scenes/cast.h"

namespace genex {

/// What an action does to one piece, for playing by hand.
struct Handling {
    bool isInvolved = false;
    PieceId destination = noPiece; ///< Its new home, if it gets one.
};

Handling handlingOf(const Cast& cast, PieceId piece, StateView state, const Action& action);

/// Which of the destinations is meant when something is dropped on a piece, or on nothing: the piece itself,
/// one that holds it, or one that it holds. Returns noPiece if none is.
PieceId meantDestination(const Cast& cast, const Scene& scene, PieceId droppedOn,
                         const std::vector<PieceId>& destinations);

} // namespace genex
