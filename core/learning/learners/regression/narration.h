#pragma once

#include "core/learning/wording/narrator.h"

namespace genex {

const Narrator& regressionNarrator();

} // namespace genex
