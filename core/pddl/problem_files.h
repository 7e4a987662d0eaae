#pragma once

#include "core/support/source.h"

#include <vector>

namespace genex {

/// Reads files and folders, in the order given. A folder gives its PDDL problems in the natural order of
/// their names, whatever their endings, and passes over domains and other files.
std::vector<Source> readProblemSources(const std::vector<std::filesystem::path>& paths);

/// "p01" for "train/p01.pddl".
std::string shortNameOf(const Source& source);

} // namespace genex
