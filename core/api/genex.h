#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

// The installed interface of GenEx Workbench's core. It is this one header, and it stays compatible.

namespace genex::api {

/// Auto and Regression may invent query features, which DLPlan cannot read. AutoForDlplan never does.
enum class Strategy { Auto, Paper, S1, S2, Layers, Regression, AutoForDlplan };
enum class Outcome { Solved, Edge, Deadend, Goal, Exhausted, Timeout, Memory, Stopped };
enum class Generalization { Unknown, Likely, Doubtful };

struct Options {
    Strategy strategy = Strategy::Auto;
    std::optional<int> complexity; ///< From 1 to 40.
    std::uint64_t seed = 0;
    int threads = 0; ///< Zero means all cores.
    std::optional<double> seconds;
    std::optional<std::size_t> memoryBytes;
};

/// Input that cannot be used, or a file that cannot be written. what() gives the place and the cause.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A finished run of the learner. It is immutable, and cheap to copy.
class Learned {
public:
    Outcome outcome() const;
    /// With the outcome Solved: the problems that the planner gave up on, and that the policy fails.
    std::size_t unsolvedProblems() const;
    /// The forecast for problems that it has not met. summary() gives the evidence.
    Generalization generalization() const;
    /// What `genex learn` prints: the policy in words, or why there is none.
    std::string summary() const;
    /// On input that was used but may be mistaken, each with its file, line and column.
    std::vector<std::string> warnings() const;
    /// DLPlan's text, unless its first line says otherwise. Nothing unless the outcome is Solved.
    std::optional<std::string> policy() const;
    /// The actions of one run of the policy. Nothing if there is no policy, or if it does not reach the goal.
    std::optional<std::vector<std::string>> solve(const std::filesystem::path& problem) const;
    /// Writes a file that the workbench opens.
    void save(const std::filesystem::path& file) const;

private:
    struct Record;
    friend Learned learn(const std::filesystem::path& domain,
                         const std::vector<std::filesystem::path>& problems, const Options& options);
    explicit Learned(std::shared_ptr<const Record> record) : record_(std::move(record)) {}

    std::shared_ptr<const Record> record_;
};

/// The problems are files or folders.
Learned learn(const std::filesystem::path& domain, const std::vector<std::filesystem::path>& problems,
              const Options& options = {});

} // namespace genex::api
