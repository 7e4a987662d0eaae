#pragma once

#include "core/scenes/stage.h"

namespace genex {

/// A scene that can stand alone, as on a slide: with a caption, its key, and the list of what it does not
/// show. Those are in columns of a fixed width, so that no name moves anything.
Scene sheetOf(const Stage& stage, Scene scene, const std::string& caption);

} // namespace genex
