#pragma once

#include "core/analysis/evidence.h"
#include "core/analysis/positions.h"

namespace genex {

/// A mover, read as the position of a thing or of an agent.
struct Traveller {
    Position position;
    /// Otherwise it is a position only if another traveller's places are its values too.
    bool mayGivePlaces = false;
};

/// The likeliest first, and none that only counts. If they are the two coordinates of one thing, they have an
/// axis.
std::vector<Traveller> findTravellers(const Evidence& evidence, const Positions& stacks);

/// The key is the thing, and the other arguments are its place.
Position positionBy(const Evidence& evidence, const Invariant::Part& part);

} // namespace genex
