#include "app/cli/commands.h"
#include "app/cli/sweep_slurm.h"
#include "core/support/text/files.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

namespace genex::cli {
namespace {

void runMissingCells(SweepCells& cells, const SweepArguments& arguments, Console& console) {
    console.warn(cells.check());
    const bool waits = !arguments.returnsAtOnce;
    SlurmSweep slurm(cells, console);
    // Without waiting, this only looks at the jobs of an earlier call, and an interruption leaves them alone.
    if (!waits && slurm.hasJobs()) {
        console.note("Slurm still has jobs of this sweep.");
        return;
    }
    try {
        if (slurm.hasJobs()) {
            console.note("Slurm still has jobs of this sweep.");
            slurm.waitForAll();
        }
        const auto missing = cells.missing();
        console.note(fmt::format("Running {} of {} cells.", missing.size(), cells.sweep().cells.size()));
        if (!arguments.onSlurm) {
            runLocally(cells, missing, arguments.jobs, console);
            return;
        }
        slurm.submit(missing, waits);
        if (waits) {
            slurm.waitForAll();
        }
    } catch (const Interrupted&) {
        slurm.cancel();
        throw;
    }
}

} // namespace

ExitCode run(const SweepArguments& arguments, Console& console) {
    // Its cells have limits of their own, and after a stop it still cancels jobs and writes its tables.
    const auto delivering = console.delivering();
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
    std::exception_ptr refusal;
    try {
        if (!arguments.onlyCollects) {
            runMissingCells(cells, arguments, console);
        }
    } catch (const Interrupted& cut) {
        interruption = exitCodeOf(outcomeAfter(cut.cause()));
    } catch (const OutputError&) {
        refusal = std::current_exception();
    }
    const auto results = cells.results();
    const TextTable table = sweepTable(results);
    writeFileSafely(output / "results.json", sweepResultsText(results));
    writeFileSafely(output / "results.csv", csvText(table));
    writeFileSafely(output / "results.md", markdownText(table));
    if (refusal) {
        console.note(fmt::format("The results so far are in {}.", output.string()));
        std::rethrow_exception(refusal);
    }
    console.print(console.wantsJson() ? sweepResultsText(results) : markdownText(table));
    if (const auto cut = cutTestsSentence(results); !cut.empty()) {
        console.warn(cut);
    }
    const std::size_t missing =
        std::ranges::count_if(results, [](const CellResult& result) { return !result.outcome; });
    console.note(missing == 0 ? fmt::format("The results are in {}.", output.string())
                              : fmt::format("Missing: {}. The same command goes on from here.",
                                            counted(missing, "cell")));
    return interruption.value_or(missing == 0 || arguments.returnsAtOnce ? ExitCode::Success
                                                                         : ExitCode::Failed);
}

} // namespace genex::cli
