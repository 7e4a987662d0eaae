#pragma once

#include "core/scenes/stage.h"

namespace genex {

/// What a scene does not show, as PDDL: true atoms, then "not" the false ones that it suggests, then goals.
std::vector<std::string> omissionsOf(const Task& task, const Scene& scene);

/// The unchanging facts that a stage does not draw. Beyond `most`, a predicate's facts are counted instead.
std::vector<std::string> undrawnFactsOf(const Stage& stage, std::size_t most);

/// A piece's name and kind, and the atoms about it, a line each.
std::string describePiece(const Stage& stage, PieceId piece, StateView state);

} // namespace genex
