#include "app/cli/sweep_slurm.h"

#include "core/support/text/escape.h"
#include "core/support/text/files.h"
#include "core/support/text/phrases.h"

#include <fmt/ranges.h>

#include <sstream>
#include <thread>

namespace genex::cli {
namespace {

/// Slurm's default MaxArraySize is 1001.
constexpr std::size_t mostTasksPerArray = 1000;

// A cluster's controller is shared, so it is asked less and less often.
constexpr double shortestNapSeconds = 0.25;
constexpr double longestNapSeconds = 30;
constexpr double napGrowth = 1.3;

/// That is most of a minute at first, and seven minutes late in a wait.
constexpr int mostFailuresInARow = 15;

std::string jobScript(const SweepCells& cells, std::span<const std::size_t> wanted) {
    std::vector<std::string> words;
    std::ranges::transform(cells.command(), std::back_inserter(words), escapeShell);
    return fmt::format("#!/bin/bash\ncells=({})\nexec {} \"${{cells[$SLURM_ARRAY_TASK_ID]}}\"\n",
                       fmt::join(wanted, " "), fmt::join(words, " "));
}

std::string jobsText(const SlurmJobs& jobs, std::string_view separator) {
    std::vector<std::string> texts;
    std::ranges::transform(jobs, std::back_inserter(texts), &SlurmJob::text);
    return fmt::format("{}", fmt::join(texts, separator));
}

} // namespace

SlurmSweep::SlurmSweep(SweepCells& cells, Console& console)
    : cells_(cells),
      console_(console),
      slurm_(cells.sweep(), console.control()),
      napSeconds_(shortestNapSeconds) {
    if (std::error_code unknown; std::filesystem::exists(slurm_.folder() / "jobs", unknown)) {
        std::istringstream lines(readSource(slurm_.folder() / "jobs").text);
        for (std::string line; lines >> line;) {
            if (const auto job = SlurmJob::read(line)) {
                jobs_.push_back(*job);
            }
        }
    }
}

void SlurmSweep::keep(SlurmJobs jobs) {
    if (std::exchange(jobs_, std::move(jobs)) == jobs_) {
        return;
    }
    if (std::error_code ignored; jobs_.empty()) {
        std::filesystem::remove(slurm_.folder() / "jobs", ignored);
    } else {
        writeFileSafely(slurm_.folder() / "jobs", jobsText(jobs_, "\n") + "\n");
    }
}

void SlurmSweep::nap() {
    for (const Control clock; clock.seconds() < napSeconds_;) {
        console_.control().checkpoint();
        console_.progress("waiting for Slurm", 0, 0);
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
    }
    napSeconds_ = std::min(napSeconds_ * napGrowth, longestNapSeconds);
}

void SlurmSweep::follow(const std::vector<QueuedJob>& queued) {
    SlurmJobs jobs;
    std::ranges::transform(queued, std::back_inserter(jobs), &QueuedJob::job);
    keep(std::move(jobs));
    for (const auto& [job, reason, isHopeless] : queued) {
        if (isHopeless) {
            cancel();
            // Older versions give "PartitionConfig" for too much time as well.
            throw OutputError(
                fmt::format("Slurm will never start job {} ({}), so the sweep's jobs are cancelled. Without "
                            "a --time, a cell asks for {} minutes: twice the time limit and 5. Lower the "
                            "sweep's limits, or give \"slurm\" another --partition or --time.",
                            job.number, reason, slurm_.minutesPerCell()));
        }
        if (!reason.empty() && toldReasons_.insert(reason).second) {
            console_.warn(fmt::format("Job {} waits, and Slurm's reason is {}.", job.number, reason));
        }
    }
}

bool SlurmSweep::hasJobs() {
    for (int failures = 1;; ++failures) {
        auto answer = slurm_.stillQueued(jobs_);
        if (auto* queued = std::get_if<std::vector<QueuedJob>>(&answer)) {
            follow(*queued);
            return !jobs_.empty();
        }
        const std::string& message = std::get<SlurmRefusal>(answer).message;
        if (cells_.missing().empty()) {
            return false;
        }
        if (failures == mostFailuresInARow) {
            throw OutputError(
                fmt::format("{}\nJobs {} may still be running.", message, jobsText(jobs_, ", ")));
        }
        if (failures == 1) {
            console_.warn(message + "\nAsking again.");
        }
        nap();
    }
}

void SlurmSweep::waitForAll() {
    while (hasJobs()) {
        nap();
    }
}

/// Until one of our arrays has ended. If it is other jobs that fill the queue, for one nap.
void SlurmSweep::waitForRoom() {
    const std::size_t before = jobs_.size();
    do {
        nap();
    } while (hasJobs() && jobs_.size() == before);
}

void SlurmSweep::submit(std::span<const std::size_t> wanted, bool waits) {
    using enum SlurmRefusal::Cause;
    makeFolder(slurm_.folder());
    // Sites do not publish all their limits, so the refusals tell them.
    std::size_t largestArray = mostTasksPerArray;
    bool hasWaited = false;
    for (std::size_t size = largestArray; !wanted.empty();) {
        console_.control().checkpoint();
        size = std::min(size, wanted.size());
        const auto script = slurm_.folder() / fmt::format("from-cell-{}.sh", wanted[0]);
        writeFileSafely(script, jobScript(cells_, wanted.first(size)));
        const auto answer = slurm_.submit(script, size);
        if (const auto* job = std::get_if<SlurmJob>(&answer)) {
            SlurmJobs jobs = jobs_;
            jobs.push_back(*job);
            keep(std::move(jobs));
            console_.note(fmt::format("Submitted job {}, with {}.", job->number, counted(size, "cell")));
            wanted = wanted.subspan(size);
            continue;
        }
        const auto& refusal = std::get<SlurmRefusal>(answer);
        const auto cause = refusal.cause();
        const bool isFull = cause == TooManyJobs || (cause == AccountingPolicy && !jobs_.empty());
        if (cause != Other && size > 1) {
            size = (size + 1) / 2;
            largestArray = cause == ArrayTooLarge ? size : largestArray;
        } else if (!isFull) {
            throw OutputError(refusal.message);
        } else if (waits) {
            if (!std::exchange(hasWaited, true)) {
                console_.note("Slurm takes no more jobs for now, so the other cells wait for room.");
            }
            waitForRoom();
            size = largestArray;
        } else {
            console_.warn(
                fmt::format("Slurm takes no more jobs for now. Once these have ended, the same command "
                            "submits the other {}.",
                            counted(wanted.size(), "cell")));
            break;
        }
    }
    console_.control().checkpoint();
}

void SlurmSweep::cancel() {
    try {
        if (const auto refusal = slurm_.cancel(jobs_)) {
            throw OutputError(refusal->message);
        }
    } catch (const OutputError& error) {
        console_.warn(fmt::format("{}\nJobs {} were not cancelled.", error.what(), jobsText(jobs_, ", ")));
    }
}

} // namespace genex::cli
