#pragma once

#include <string>
#include <string_view>

namespace genex {

/// In the characters that pdflatex can set without a package. Cyrillic and Greek are transliterated, and any
/// other becomes its code, as in "[U+4E2D]".
std::string latinSpelling(std::string_view text);

} // namespace genex
