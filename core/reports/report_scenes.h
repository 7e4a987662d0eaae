#pragma once

#include "core/runs/run.h"
#include "core/scenes/scenery.h"

namespace genex {

/// One state, with the move to or from another. It is a scene if one fits.
std::string stateFigure(const Stage& stage, StateView before, StateView after, bool isAfter,
                        const std::string& caption, const Control& control, Ink ink = Ink::Moved);

/// The policy on one training problem. Empty if no scene fits.
std::string filmSection(const Run& run, const Scenery& scenery, const Policy& policy, const Control& control);

/// Those of the attempt that gave the result.
std::string counterexamplesSection(const Run& run, const Scenery& scenery, std::size_t shownAttempt,
                                   const Control& control);

} // namespace genex
