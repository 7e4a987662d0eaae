#pragma once

#include "core/scenes/stage.h"

namespace genex {

/// An `svg` element that stands alone, or in an HTML page.
std::string svgText(const Stage& stage, const Scene& scene);

// The parts of one, for films.

/// Up to the sprites, with the backdrop.
std::string svgOpening(const Stage& stage, const Scene& scene, Point size);
/// Its marks, and the name of its piece as a tooltip.
std::string svgContent(const Stage& stage, const Sprite& sprite);
std::string svgSprite(const Stage& stage, const Sprite& sprite);

} // namespace genex
