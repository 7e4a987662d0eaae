#pragma once

#include "core/support/text/source.h"

#include <functional>

#include <vector>

namespace genex {

/// Reads files and folders, in the order given. A folder gives its PDDL problems in the natural order of
/// their names, whatever their endings, and passes over domains and other files.
/// With `onUnreadable`, a file that cannot be read goes there, and does not end the reading.
std::vector<Source> readProblemSources(const std::vector<std::filesystem::path>& paths,
                                       const std::function<void(const InputError&)>& onUnreadable = {});

/// In the natural order of their names, without hidden files and backups. Throws InputError.
std::vector<std::filesystem::path> visibleFilesIn(const std::filesystem::path& folder);

/// "p01" for "train/p01.pddl".
std::string shortNameOf(const Source& source);

/// "p01.plan" for "train/p01.pddl", and "p01-2.plan" for a second problem of that name.
std::vector<std::string> planFileNames(const std::vector<Source>& problems);

} // namespace genex
