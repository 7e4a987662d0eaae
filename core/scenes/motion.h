#pragma once

#include "core/scenes/scene.h"

namespace genex {

struct Pose {
    Point at;
    double scale = 1;
    double opacity = 1;
};

/// One sprite on its way from one scene to the next. It points into both.
struct Track {
    const Sprite* from = nullptr; ///< Null if it appears.
    const Sprite* to = nullptr;   ///< Null if it goes.
    bool isLifted = false;

    bool isStill() const { return from && to && *from == *to; }
    /// Time runs from 0 to 1. Half way, it takes on its new look.
    const Sprite& spriteAt(double time) const { return !to || (from && time < 0.5) ? *from : *to; }
    Pose poseAt(double time) const;
    Rect boundsAt(double time) const;
};

/// In the order of painting. Things are followed by what they are, since their spots in a room may change.
std::vector<Track> tracksBetween(const Scene& before, const Scene& after);

} // namespace genex
