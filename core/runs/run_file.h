#pragma once

#include "core/runs/run.h"

// NAME.genex.json, as docs/formats.md describes it.

namespace genex {

inline constexpr int runFormatVersion = 1;
inline constexpr std::string_view runFileEnding = ".genex.json";

std::string runText(const Run& run);
/// Throws InputError for a file that is damaged, or newer than this program.
Run parseRun(const Source& source);

/// Throws OutputError, and then leaves the old file whole.
void saveRun(const Run& run, const std::filesystem::path& path);
Run loadRun(const std::filesystem::path& path);

} // namespace genex
