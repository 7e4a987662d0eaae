#pragma once

#include "core/learning/wording/scoreboard.h"

namespace genex {

const Scoreboard& layersScoreboard();

} // namespace genex
