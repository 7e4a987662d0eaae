#pragma once

#include "app/cli/slurm.h"
#include "app/cli/sweep_cells.h"

#include <set>

namespace genex::cli {

/// A sweep's jobs on Slurm, with those that earlier calls submitted. Their numbers are kept in a file, so
/// that no cell is submitted while a job may still have it. The members throw Interrupted, and OutputError
/// when Slurm refuses for good.
class SlurmSweep {
public:
    SlurmSweep(SweepCells& cells, Console& console);

    /// Asks Slurm, and tries again for a while if it does not answer.
    bool hasJobs();
    /// In arrays as large as the site allows. Where it limits a user's jobs, the rest waits for room, or
    /// without `waits` is left for the next call.
    void submit(std::span<const std::size_t> wanted, bool waits);
    void waitForAll();
    /// Only warns if it fails.
    void cancel();

private:
    void keep(SlurmJobs jobs);
    /// Keeps the jobs, tells why they wait, and cancels them if one can never start.
    void follow(const std::vector<QueuedJob>& queued);
    void nap();
    void waitForRoom();

    SweepCells& cells_;
    Console& console_;
    Slurm slurm_;
    SlurmJobs jobs_;
    std::set<std::string> toldReasons_;
    double napSeconds_;
};

} // namespace genex::cli
