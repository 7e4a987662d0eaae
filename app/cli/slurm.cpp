#include "app/cli/slurm.h"

#include "core/support/processes/child_process.h"
#include "core/support/text/encoding.h"
#include "core/support/text/files.h"

#include <absl/cleanup/cleanup.h>

#include <cmath>
#include <map>
#include <set>
#include <sstream>
#include <thread>

namespace genex::cli {
namespace {

/// Slurm's own commands give up on a silent controller sooner.
constexpr double patienceSeconds = 60;
/// After this long a command has failed, though it has not said so.
constexpr double longestCommandSeconds = 600;

std::vector<std::string> linesOf(const std::string& text) {
    std::istringstream stream(text);
    std::vector<std::string> lines;
    for (std::string line; std::getline(stream >> std::ws, line);) {
        lines.push_back(line.erase(line.find_last_not_of(" \t\r") + 1));
    }
    return lines;
}

std::map<std::string, std::vector<std::string>> numbersByCluster(const SlurmJobs& jobs) {
    std::map<std::string, std::vector<std::string>> numbers;
    for (const auto& [number, cluster] : jobs) {
        numbers[cluster].push_back(number);
    }
    return numbers;
}

std::vector<std::string> onCluster(std::vector<std::string> command, const std::string& cluster) {
    if (!cluster.empty()) {
        command.push_back("--clusters=" + cluster);
    }
    return command;
}

bool neverClears(std::string_view reason) {
    static const std::set<std::string_view> lasting{
        "PartitionTimeLimit", "PartitionNodeLimit",      "PartitionConfig", "MaxMemPerLimit",
        "BadConstraints",     "InvalidAccount",          "InvalidQOS",      "AccountNotAllowed",
        "QOSNotAllowed",      "DependencyNeverSatisfied"};
    return lasting.contains(reason) || reason.find("PerJob") != std::string_view::npos;
}

/// The lines are "number|partitions|reason", one for each running task and one for those that wait.
std::optional<QueuedJob> findQueued(const SlurmJob& job, const std::vector<std::string>& lines) {
    static const std::set<std::string_view> ordinary{"",          "None",   "Priority",
                                                     "Resources", "Prolog", "JobArrayTaskLimit"};
    std::optional<QueuedJob> found;
    for (const std::string& line : lines) {
        std::istringstream fields(line);
        std::string number;
        std::string partitions;
        std::string reason;
        std::getline(std::getline(std::getline(fields, number, '|'), partitions, '|'), reason);
        if (number != job.number) {
            continue;
        }
        // With several partitions, the reason may hold of one only.
        const bool isHopeless = neverClears(reason) && partitions.find(',') == std::string::npos;
        if (found) {
            found->isHopeless = found->isHopeless && isHopeless;
        } else {
            found = {job, "", isHopeless};
        }
        found->reason = ordinary.contains(reason) ? found->reason : reason;
    }
    return found;
}

/// A quiet sbatch does not print the job's number. It takes any unambiguous start of a long option, and short
/// ones run together.
std::vector<std::string> withoutQuiet(std::vector<std::string> options) {
    for (std::string& word : options) {
        if (word.starts_with("--qu") && std::string_view("--quiet").starts_with(word)) {
            word = "-";
        } else if (word.starts_with('-')) {
            const auto flagsEnd =
                word.begin() +
                static_cast<std::ptrdiff_t>(std::min(word.find_first_not_of("HOQWsv", 1), word.size()));
            word.erase(std::remove(word.begin(), flagsEnd, 'Q'), flagsEnd);
        }
    }
    std::erase(options, "-");
    return options;
}

} // namespace

std::optional<SlurmJob> SlurmJob::read(std::string_view line) {
    const auto number = line.substr(0, line.find(';'));
    if (number.empty() || number.find_first_not_of("0123456789") != std::string_view::npos) {
        return std::nullopt;
    }
    return SlurmJob{std::string(number), std::string(line.substr(std::min(number.size() + 1, line.size())))};
}

SlurmRefusal::Cause SlurmRefusal::cause() const {
    const auto says = [text = lowerCase(message)](std::string_view words) {
        return text.find(words) != std::string::npos;
    };
    if (says("job array") || says("maxarraysize")) {
        return Cause::ArrayTooLarge;
    }
    if (says("maxsubmit") || says("submitjob") || says("temporarily un") || says("queue full") ||
        says("maxjobcount")) {
        return Cause::TooManyJobs;
    }
    // Without its first line, this one does not say which limit it is.
    return says("job submit limit") ? Cause::AccountingPolicy : Cause::Other;
}

std::variant<std::string, SlurmRefusal> Slurm::ask(const std::vector<std::string>& command,
                                                   double patience) const {
    const auto log = temporaryNameIn(folder());
    const absl::Cleanup removeLog = [&] {
        std::error_code ignored;
        std::filesystem::remove(log, ignored);
    };
    // Ctrl+C must not reach it, and the user's filters for squeue and scancel would hide our jobs.
    ChildProcess child(command,
                       {.log = log, .hasOwnGroup = true, .hiddenVariables = {"SQUEUE_", "SCANCEL_"}});
    const absl::Cleanup endChild = [&] { child.kill(); };
    const Control clock;
    for (std::optional<double> interruptedAt; !child.exitCode();) {
        try {
            control_.checkpoint();
        } catch (const Interrupted&) {
            interruptedAt = interruptedAt.value_or(clock.seconds());
            if (patience == 0) {
                throw;
            }
        }
        if (clock.seconds() > (interruptedAt ? *interruptedAt + patience : longestCommandSeconds)) {
            return SlurmRefusal{command[0] + " does not answer"};
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
    std::string answer = readBytes(log, maxSourceBytes);
    if (const int code = child.wait(); code != 0) {
        answer.erase(answer.find_last_not_of('\n') + 1);
        return SlurmRefusal{fmt::format("{} failed with code {}: {}", command[0], code, answer)};
    }
    return answer;
}

int Slurm::minutesPerCell() const {
    constexpr double aYear = 365 * 24 * 60;
    return static_cast<int>(std::min(std::ceil(2 * sweep_.limits.seconds.value() / 60) + 5, aYear));
}

bool Slurm::userSets(std::string_view option) const {
    return std::ranges::any_of(sweep_.slurmOptions, [&](const std::string& word) {
        return word.substr(0, word.find_first_of("= ")) == option;
    });
}

std::variant<SlurmJob, SlurmRefusal> Slurm::submit(const std::filesystem::path& script,
                                                   std::size_t tasks) const {
    std::vector<std::string> command{"sbatch",
                                     "--parsable",
                                     "--job-name=genex-sweep",
                                     fmt::format("--array=0-{}", tasks - 1),
                                     fmt::format("--time={}", minutesPerCell()),
                                     "--chdir=" + folder().string(),
                                     "--output=%A_%a.log"};
    // A later option overrides an earlier one, but sbatch refuses two ways of asking for the same thing.
    if (!userSets("--cpus-per-gpu")) {
        command.push_back(fmt::format("--cpus-per-task={}", sweep_.threads));
    }
    if (!userSets("--mem") && !userSets("--mem-per-cpu") && !userSets("--mem-per-gpu") &&
        !std::getenv("SBATCH_MEM_PER_CPU") && !std::getenv("SBATCH_MEM_PER_GPU")) {
        command.push_back(fmt::format("--mem={}M", (sweep_.limits.memoryBytes.value() >> 20) * 5 / 4 + 100));
    }
    std::ranges::copy(withoutQuiet(sweep_.slurmOptions), std::back_inserter(command));
    command.push_back(script.string());
    const auto answer = ask(command, patienceSeconds);
    if (const auto* refusal = std::get_if<SlurmRefusal>(&answer)) {
        return *refusal;
    }
    // Warnings may come before it or after.
    for (const auto& line : linesOf(std::get<std::string>(answer))) {
        if (auto job = SlurmJob::read(line)) {
            return *job;
        }
    }
    return SlurmRefusal{
        "sbatch gave no job number, so look in squeue for a job named genex-sweep before you try again. " +
        std::get<std::string>(answer)};
}

std::variant<std::vector<QueuedJob>, SlurmRefusal> Slurm::stillQueued(const SlurmJobs& jobs) const {
    std::vector<QueuedJob> queued;
    for (const auto& [cluster, numbers] : numbersByCluster(jobs)) {
        // Asking by number is an error once Slurm has forgotten a job. --all shows hidden partitions too.
        const auto answer =
            ask(onCluster({"squeue", "--noheader", "--me", "--all", "--format=%F|%P|%r"}, cluster), 0);
        if (const auto* refusal = std::get_if<SlurmRefusal>(&answer)) {
            return *refusal;
        }
        const auto listed = linesOf(std::get<std::string>(answer));
        for (const auto& number : numbers) {
            if (auto job = findQueued({number, cluster}, listed)) {
                queued.push_back(std::move(*job));
            }
        }
    }
    return queued;
}

std::optional<SlurmRefusal> Slurm::cancel(const SlurmJobs& jobs) const {
    std::optional<SlurmRefusal> failure;
    for (const auto& [cluster, numbers] : numbersByCluster(jobs)) {
        auto command = onCluster({"scancel"}, cluster);
        command.insert(command.end(), numbers.begin(), numbers.end());
        if (const auto answer = ask(command, patienceSeconds); std::holds_alternative<SlurmRefusal>(answer)) {
            failure = std::get<SlurmRefusal>(answer);
        }
    }
    return failure;
}

} // namespace genex::cli
