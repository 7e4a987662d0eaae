#pragma once

#include "app/cli/console.h"
#include "core/sweeps/sweep.h"
#include "core/sweeps/sweep_results.h"

namespace genex::cli {

/// The cells of a sweep and their files. Each is run by a process of its own, so that its limits are its own
/// and a crash costs one cell.
class SweepCells {
public:
    /// Throws InputError.
    SweepCells(const std::filesystem::path& file, const std::filesystem::path& output);

    const Sweep& sweep() const { return sweep_; }
    /// The command that runs a cell, but for the cell's number at its end.
    std::vector<std::string> command() const;
    std::filesystem::path fileOf(std::size_t cell, std::string_view ending) const;

    /// Reads every domain and feature, so that a mistake shows now and not on a cluster. Throws InputError.
    Warnings check();
    /// It has no outcome if the file is missing or damaged, or was made from other input.
    CellResult resultOf(std::size_t cell);
    std::vector<CellResult> results();
    /// The cells that have no outcome.
    std::vector<std::size_t> missing();
    /// Writes the cell's files, unless it is stopped.
    void run(std::size_t cell, const Control& control);

private:
    struct Input {
        Sources sources;
        std::vector<Source> tests;
        std::uint64_t hash = 0;
    };

    /// Valid until another domain is asked for.
    const Input& inputOf(const SweepDomain& domain);
    CellResult blankResult(std::size_t cell);

    std::filesystem::path file_;
    Sweep sweep_;
    std::optional<std::pair<std::string, Input>> lastInput_;
};

/// Returns when every cell has had its turn, or throws Interrupted after ending what it started.
void runLocally(SweepCells& cells, const std::vector<std::size_t>& wanted, int jobs, Console& console);

} // namespace genex::cli
