#pragma once

#include <string>
#include <vector>

namespace genex {

/// The names cut to about that many letters, by shortening their longest words: "package12" becomes "pack12".
/// Digits stay, and names that would come out alike stay whole.
std::vector<std::string> abbreviated(const std::vector<std::string>& names, std::size_t letters);

} // namespace genex
