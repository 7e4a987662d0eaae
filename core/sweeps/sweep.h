#pragma once

// A sweep is a grid of domains by settings by seeds. docs/sweeps.md has the format. Here it is only read, and
// its results are kept and tabled (sweep_results.h). The command line runs its cells.

#include "core/runs/run.h"

#include <filesystem>

namespace genex {

struct SweepDomain {
    std::string name;
    std::string example; ///< A bundled one, in place of the files.
    std::filesystem::path domain;
    std::vector<std::filesystem::path> problems;
    std::vector<std::filesystem::path> tests;
};

struct SweepSetting {
    std::string name;
    LearningOptions options;
    std::vector<std::string> features; ///< Still text, since each domain reads them for itself.
};

struct SweepCell {
    SweepDomain domain;
    SweepSetting setting;
    std::uint64_t seed = 0;

    /// Safe as a file's name, and different for each cell of a sweep.
    std::string fileStem() const;
};

struct Sweep {
    std::vector<SweepCell> cells;
    std::filesystem::path output;
    /// For learning in one cell, and once more for its tests.
    Limits limits{.seconds = 1800};
    int threads = 1;
    int width = 0;
    std::vector<std::string> slurmOptions; ///< For sbatch.
};

/// Paths are taken from the folder of the source's name. Throws InputError.
Sweep parseSweep(const Source& source);

} // namespace genex
