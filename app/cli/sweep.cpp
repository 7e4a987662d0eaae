#include "app/cli/commands.h"
#include "app/cli/sweep_cells.h"
#include "core/support/files.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace genex::cli {
namespace {

std::vector<CellResult> resultsOf(SweepCells& cells) {
    std::vector<CellResult> results;
    results.reserve(cells.sweep().cells.size());
    for (std::size_t cell = 0; cell < cells.sweep().cells.size(); ++cell) {
        results.push_back(cells.resultOf(cell));
    }
    return results;
}

std::vector<std::size_t> missingIn(const std::vector<CellResult>& results) {
    std::vector<std::size_t> missing;
    for (std::size_t cell = 0; cell < results.size(); ++cell) {
        if (!results[cell].outcome) {
            missing.push_back(cell);
        }
    }
    return missing;
}

void runMissingCells(SweepCells& cells, const SweepArguments& arguments, Console& console) {
    cells.check();
    if (!queuedJobs(cells.sweep()).empty()) {
        console.note("Slurm still has jobs of this sweep.");
        if (arguments.returnsAtOnce) {
            return;
        }
        waitForJobs(cells.sweep(), console);
    }
    const auto missing = missingIn(resultsOf(cells));
    console.note(fmt::format("Running {} of {} cells.", missing.size(), cells.sweep().cells.size()));
    if (arguments.onSlurm) {
        runOnSlurm(cells, missing, !arguments.returnsAtOnce, console);
    } else {
        runLocally(cells, missing, arguments.jobs, console);
    }
}

} // namespace

ExitCode run(const SweepArguments& arguments, Console& console) {
    SweepCells cells(arguments.file, arguments.output);
    const Path& output = cells.sweep().output;
    if (arguments.cell >= cells.sweep().cells.size()) {
        throw UsageError(
            fmt::format("the sweep has {}, numbered from 0", counted(cells.sweep().cells.size(), "cell")));
    }
    makeFolder(output / "cells");
    if (arguments.cell) {
        cells.run(*arguments.cell, console.control());
        return ExitCode::Success;
    }
    std::optional<ExitCode> interruption;
    try {
        if (!arguments.onlyCollects) {
            runMissingCells(cells, arguments, console);
        }
    } catch (const Interrupted& cut) {
        interruption = exitCodeOf(outcomeAfter(cut.cause()));
    }
    const auto results = resultsOf(cells);
    const TextTable table = sweepTable(results);
    writeFileSafely(output / "results.json", sweepResultsText(results));
    writeFileSafely(output / "results.csv", csvText(table));
    writeFileSafely(output / "results.md", markdownText(table));
    console.print(console.wantsJson() ? sweepResultsText(results) : markdownText(table));
    if (const auto cut = cutTestsSentence(results); !cut.empty()) {
        console.warn(cut);
    }
    const std::size_t missing = missingIn(results).size();
    console.note(missing == 0 ? fmt::format("The results are in {}.", output.string())
                              : fmt::format("Missing: {}. The same command goes on from here.",
                                            counted(missing, "cell")));
    return interruption.value_or(missing == 0 || arguments.returnsAtOnce ? ExitCode::Success
                                                                         : ExitCode::Failed);
}

} // namespace genex::cli
