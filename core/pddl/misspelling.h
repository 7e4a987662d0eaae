#pragma once

#include "core/support/text/syntax.h"

namespace genex {

/// Whether the two are so close that one is probably a slip for the other.
bool isMisspelling(std::string_view written, std::string_view name);

/// "; did you mean 'x'?" for an undeclared object or variable, or nothing. Their names come in series, so a
/// close one that the region already uses is more likely another thing, and taking it would change the model.
std::string suggestionIn(const Syntax& region, const std::string& written,
                         const std::vector<std::string>& known);

} // namespace genex
