#pragma once

#include "core/scenes/stage.h"

namespace genex {

/// A problem as a file for slides, and what kind of picture that is.
struct Drawing {
    std::string svg;
    bool isScene = false; ///< Otherwise it is a graph of the atoms.
    MapShape map = MapShape::None;
    bool hasStacks = false;
    double shown = 0; ///< The share of the fluent atoms that are in the picture, as a mean over its states.
};

/// The initial state with the goal. With a plan, it is a film.
Drawing drawProblem(const Stage& stage, const Plan& plan, const Control& control);

} // namespace genex
