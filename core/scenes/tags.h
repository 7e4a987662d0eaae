#pragma once

#include "core/scenes/arrangement.h"
#include "core/scenes/figure.h"

namespace genex {

/// A note in words, without the piece that bears it. A gauge's is filled as far as its value goes.
Figure tagOf(const Cast& cast, const Costume& costume, PieceId bearer, const Note& note);

/// A note as its predicate's glyph: hollow while it is a goal that is not met.
Mark glyphOf(const Dress& dress, const Note& note, Point centre, double radius);
/// A trait's glyph is hollow, and never dashed.
Mark traitGlyph(std::size_t look, Point centre, double radius);

} // namespace genex
