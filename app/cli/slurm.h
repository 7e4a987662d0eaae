#pragma once

#include "app/cli/console.h"
#include "core/sweeps/sweep.h"

// Slurm's three commands, and what their answers mean.

namespace genex::cli {

struct SlurmJob {
    std::string number;
    std::string cluster; ///< Empty for the default one.

    /// As sbatch prints it: "number", or "number;cluster".
    static std::optional<SlurmJob> read(std::string_view line);
    std::string text() const { return cluster.empty() ? number : number + ";" + cluster; }

    bool operator==(const SlurmJob&) const = default;
};

using SlurmJobs = std::vector<SlurmJob>;

/// A job that is pending or running.
struct QueuedJob {
    SlurmJob job;
    std::string reason;      ///< Why it waits, unless that is only for its turn.
    bool isHopeless = false; ///< It asks for what the site never grants.
};

/// A command that failed, with what it printed.
struct SlurmRefusal {
    enum class Cause { ArrayTooLarge, TooManyJobs, AccountingPolicy, Other };

    std::string message;
    Cause cause() const;
};

/// All of these throw OutputError if the command cannot be started.
class Slurm {
public:
    Slurm(const Sweep& sweep, const Control& control) : sweep_(sweep), control_(control) {}

    /// Holds the scripts, the logs and the list of submitted jobs.
    std::filesystem::path folder() const { return sweep_.output / "slurm"; }

    /// Learning and testing each have the time limit, and a cell must end by itself to leave its result.
    int minutesPerCell() const;

    /// An interruption waits for the answer, since a job whose number is lost cannot be cancelled.
    std::variant<SlurmJob, SlurmRefusal> submit(const std::filesystem::path& script, std::size_t tasks) const;
    /// Those that are still pending or running. Throws Interrupted.
    std::variant<std::vector<QueuedJob>, SlurmRefusal> stillQueued(const SlurmJobs& jobs) const;
    std::optional<SlurmRefusal> cancel(const SlurmJobs& jobs) const;

private:
    /// What the command prints. An interruption ends it after `patience` seconds.
    std::variant<std::string, SlurmRefusal> ask(const std::vector<std::string>& command,
                                                double patience) const;
    bool userSets(std::string_view option) const;

    const Sweep& sweep_;
    const Control& control_;
};

} // namespace genex::cli
