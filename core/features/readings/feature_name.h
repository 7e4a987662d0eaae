#pragma once

#include "core/features/readings/lore.h"

namespace genex {

/// The telling words of a phrase, as in "parcels-not-at-goal". No negation is left out before what it
/// negates.
std::string nameFrom(const std::string& phrase, const Lore& lore);

} // namespace genex
