#include "app/cli/sweep_cells.h"
#include "core/support/child_process.h"
#include "core/support/escape.h"
#include "core/support/files.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <cmath>
#include <set>
#include <sstream>
#include <thread>

namespace genex::cli {
namespace {

/// Slurm's default MaxArraySize is 1001.
constexpr std::size_t mostTasksPerArray = 1000;

std::filesystem::path slurmFolder(const Sweep& sweep) {
    return sweep.output / "slurm";
}

std::vector<std::string> wordsOf(const std::string& text) {
    std::istringstream stream(text);
    return {std::istream_iterator<std::string>(stream), {}};
}

/// Returns what the command prints.
std::string askSlurm(const Sweep& sweep, const std::vector<std::string>& command) {
    const auto log = slurmFolder(sweep) / "command.log";
    const int code = ChildProcess(command, log).wait();
    std::string answer = readBytes(log, maxSourceBytes);
    if (code != 0) {
        throw OutputError(fmt::format("{} failed with code {}: {}", command[0], code, answer));
    }
    return answer;
}

std::string jobScript(const SweepCells& cells, std::span<const std::size_t> wanted) {
    std::vector<std::string> words;
    std::ranges::transform(cells.command(), std::back_inserter(words), escapeShell);
    return fmt::format("#!/bin/bash\ncells=({})\nexec {} \"${{cells[$SLURM_ARRAY_TASK_ID]}}\"\n",
                       fmt::join(wanted, " "), fmt::join(words, " "));
}

/// Slurm's own limits lie above the cell's, so that the cell ends by itself and leaves its result.
std::vector<std::string> sbatchCommand(const Sweep& sweep, std::size_t tasks,
                                       const std::filesystem::path& script) {
    std::vector<std::string> command{
        "sbatch",
        "--parsable",
        "--job-name=genex-sweep",
        fmt::format("--array=0-{}", tasks - 1),
        fmt::format("--cpus-per-task={}", sweep.threads),
        fmt::format("--time={:.0f}", std::ceil(2 * sweep.limits.seconds.value() / 60) + 5),
        fmt::format("--mem={}M", (sweep.limits.memoryBytes.value() >> 20) * 5 / 4 + 100),
        "--chdir=" + slurmFolder(sweep).string(),
        "--output=%A_%a.log"};
    command.insert(command.end(), sweep.slurmOptions.begin(), sweep.slurmOptions.end());
    command.push_back(script.string());
    return command;
}

} // namespace

std::vector<std::string> queuedJobs(const Sweep& sweep) {
    const auto file = slurmFolder(sweep) / "jobs";
    if (std::error_code unknown; !std::filesystem::exists(file, unknown)) {
        return {};
    }
    // Asking by number is an error once Slurm has forgotten a job.
    const auto queue = wordsOf(askSlurm(sweep, {"squeue", "--noheader", "--me", "--format=%F"}));
    auto jobs = wordsOf(readSource(file).text);
    std::erase_if(jobs, [&](const std::string& job) { return std::ranges::find(queue, job) == queue.end(); });
    if (std::error_code ignored; jobs.empty()) {
        std::filesystem::remove(file, ignored);
    }
    return jobs;
}

void waitForJobs(const Sweep& sweep, Console& console) {
    constexpr auto nap = std::chrono::milliseconds(50);
    constexpr int mostNaps = 600;
    auto jobs = queuedJobs(sweep);
    try {
        // A cluster's controller is shared, so it is asked less and less often.
        for (int naps = 10; !jobs.empty(); naps = std::min(naps + 5, mostNaps), jobs = queuedJobs(sweep)) {
            for (int i = 0; i < naps; ++i) {
                console.control().checkpoint();
                console.progress("waiting for Slurm", 0, 0);
                std::this_thread::sleep_for(nap);
            }
        }
    } catch (const Interrupted&) {
        jobs.insert(jobs.begin(), "scancel");
        askSlurm(sweep, jobs);
        throw;
    }
}

void runOnSlurm(SweepCells& cells, const std::vector<std::size_t>& wanted, bool waits, Console& console) {
    const Sweep& sweep = cells.sweep();
    makeFolder(slurmFolder(sweep));
    std::string jobs;
    for (std::size_t first = 0; first < wanted.size(); first += mostTasksPerArray) {
        const auto part =
            std::span(wanted).subspan(first, std::min(mostTasksPerArray, wanted.size() - first));
        const auto script = slurmFolder(sweep) / "job.sh";
        writeFileSafely(script, jobScript(cells, part));
        // The answer is "number" or "number;cluster", after any warnings.
        const auto answer = wordsOf(askSlurm(sweep, sbatchCommand(sweep, part.size(), script)));
        if (answer.empty()) {
            throw OutputError("sbatch gave no job number");
        }
        const auto job = answer.back().substr(0, answer.back().find(';'));
        writeFileSafely(slurmFolder(sweep) / "jobs", jobs += job + "\n");
        console.note(fmt::format("Submitted job {}, with {}.", job, counted(part.size(), "cell")));
    }
    if (waits) {
        waitForJobs(sweep, console);
    }
}

} // namespace genex::cli
