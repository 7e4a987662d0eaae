#pragma once

#include <string>

namespace genex {

/// The telling words of a phrase, as in "parcels-not-at-goal". No negation is left out before what it
/// negates.
std::string nameFrom(const std::string& phrase);

} // namespace genex
