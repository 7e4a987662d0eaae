#pragma once

#include "core/scenes/arrangement.h"

namespace genex {

/// Of a state's fluent atoms, the share that is not among the listed. Derived atoms follow from them, and do
/// not count.
double shownShare(const Task& task, StateView state, StateView listed);

/// Whether scenes tell more of the problem than a graph would. Tags can show any atom, so a high share says
/// little: the actions must also be about what the picture lays out.
bool isFit(const Cast& cast, const Costume& costume, const std::vector<State>& states,
           const std::vector<Arrangement>& arrangements);

} // namespace genex
