#pragma once

#include "app/cli/console.h"
#include "app/cli/exit_code.h"
#include "core/learning/data/options.h"

#include <variant>

// Each command has a struct of its arguments, and a function that runs it. Only arguments.cpp knows the
// parser.

namespace genex::cli {

using Path = std::filesystem::path;

/// A domain and problems: files, or a bundled example.
struct InputArguments {
    Path domain;
    std::vector<Path> problems;
    std::string example;
    bool skipBadProblems = false;
};

/// Options whose features are still text, since they cannot be read before the domain is.
struct PoolArguments {
    LearningOptions options;
    std::vector<std::string> features;
    Path featureFile;
    std::vector<std::string> banned;
};

struct LearnArguments {
    InputArguments input;
    std::optional<Strategy> strategy;
    PoolArguments learning;
    std::vector<Path> validation;
    Path plans;
    Path policyFile;
    Path runFile;
    Path practiceFolder;
    bool triesCures = false;
    bool takesFirst = false;
};

struct CheckArguments {
    Path policy;
    InputArguments input;
    std::size_t states = LearningOptions().verificationStates;
};

struct ExplainArguments {
    Path policy;
    InputArguments input;
    bool showsFormulas = false;
};

enum class PolicyFormat { Dlplan, Paper, Latex };

constexpr auto namesOf(PolicyFormat /*tag*/) {
    return std::array{"dlplan", "paper", "latex"};
}

struct ExportArguments {
    Path policy;
    Path domain;
    PolicyFormat format = PolicyFormat::Dlplan;
    Path output;
};

struct SolveArguments {
    Path policy;
    Path domain;
    Path problem;
    int width = 0;
    bool hasFallback = false;
    Path planFile;
};

struct TestArguments {
    Path policy;
    InputArguments input;
    int width = 0;
    bool hasFallback = false;
    std::optional<double> secondsEach;
    Path planFolder;
};

struct PlanArguments {
    Path domain;
    Path problem;
    PlannerOptions planner{.maxStates = 5'000'000};
    Path planFile;
};

struct GenerateArguments {
    InputArguments input;
    std::size_t count = 10;
    double scale = 2;
    Path output;
};

struct FeaturesArguments {
    InputArguments input;
    PoolArguments pool;
    bool countOnly = false;
};

struct InspectArguments {
    InputArguments input;
};

struct ExamplesArguments {
    std::string name;
    std::optional<int> size;
    Path output;
};

struct ReportArguments {
    Path run;
    Path output;
};

struct DrawArguments {
    Path domain;
    Path problem;
    Path plan;
    Path output;
};

struct SweepArguments {
    Path file;
    Path output;
    int jobs = 0;
    bool onSlurm = false;
    bool returnsAtOnce = false;
    bool onlyCollects = false;
    std::optional<std::size_t> cell;
};

ExitCode run(const LearnArguments& arguments, Console& console);
ExitCode run(const CheckArguments& arguments, Console& console);
ExitCode run(const ExplainArguments& arguments, Console& console);
ExitCode run(const ExportArguments& arguments, Console& console);
ExitCode run(const SolveArguments& arguments, Console& console);
ExitCode run(const TestArguments& arguments, Console& console);
ExitCode run(const PlanArguments& arguments, Console& console);
ExitCode run(const GenerateArguments& arguments, Console& console);
ExitCode run(const FeaturesArguments& arguments, Console& console);
ExitCode run(const InspectArguments& arguments, Console& console);
ExitCode run(const ExamplesArguments& arguments, Console& console);
ExitCode run(const ReportArguments& arguments, Console& console);
ExitCode run(const DrawArguments& arguments, Console& console);
ExitCode run(const SweepArguments& arguments, Console& console);

struct Invocation {
    CommonArguments common;
    std::variant<LearnArguments, CheckArguments, ExplainArguments, ExportArguments, SolveArguments,
                 TestArguments, PlanArguments, GenerateArguments, FeaturesArguments, InspectArguments,
                 ExamplesArguments, ReportArguments, DrawArguments, SweepArguments>
        command;
};

/// After printing help, the version or a usage error, gives the code to exit with.
std::variant<Invocation, ExitCode> parseArguments(int count, char** words);

} // namespace genex::cli
