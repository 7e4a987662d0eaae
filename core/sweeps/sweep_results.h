#pragma once

#include "core/learning/events/result.h"

namespace genex {

/// What one cell of a sweep gave.
struct CellResult {
    std::string domain;
    std::string setting;
    std::uint64_t seed = 0;
    std::optional<Outcome> outcome; ///< Nothing for a cell that has not run, or that crashed.
    Statistics statistics;
    std::size_t features = 0;
    std::size_t rules = 0;
    bool isSampled = false;
    std::size_t unsolved = 0; ///< Training problems that the planner gave up on, and that the policy fails.
    std::optional<Forecast::Verdict> generalization;
    std::size_t tests = 0;
    std::size_t testsSolved = 0;
    std::size_t testsCut = 0; ///< A limit came first, so they are neither solved nor failed.
    std::size_t peakBytes = 0;
    std::string runFile;           ///< From the sweep's output folder.
    std::uint64_t fingerprint = 0; ///< Of all that went into the cell, so that a changed one runs again.
};

inline constexpr std::string_view sweepResultsFormat = "genex-sweep-results";

/// Each cell's own file has one result, and results.json has them all.
std::string sweepResultsText(const std::vector<CellResult>& results);
/// Throws InputError.
std::vector<CellResult> parseSweepResults(const Source& source);

/// A header, and a row for each cell. Only the last two columns, time and memory, depend on the machine.
using TextTable = std::vector<std::vector<std::string>>;
TextTable sweepTable(const std::vector<CellResult>& results);
/// Empty unless a limit cut tests off, which the table does not show.
std::string cutTestsSentence(const std::vector<CellResult>& results);
std::string csvText(const TextTable& table);
std::string markdownText(const TextTable& table);

} // namespace genex
