#pragma once

#include "core/policy/execution.h"
#include "core/policy/verification.h"

// Judging a finished policy on many problems.

namespace genex {

struct ProblemCheck {
    Verdict verdict;
    bool isUnsolvable = false; ///< Proved by the planner, so the policy is not to blame.

    bool passes() const { return verdict.solves() || isUnsolvable; }
};

/// Verifies every problem, on all cores.
std::vector<ProblemCheck> checkProblems(const CompiledPolicy& policy, const std::vector<TaskPointer>& tasks,
                                        const VerificationOptions& options, const Control& control,
                                        const std::function<void(std::size_t)>& onProgress = {});

/// "It solves 4 of 5 problems, 1 of them sampled.", and what is known of the others.
std::string tallySentence(const std::vector<ProblemCheck>& checks);

/// One trajectory of a policy in one problem.
struct Trial {
    enum class Ending { Solved, Stuck, Loops, Timeout, NotRun, Assisted };

    std::string problem;
    std::size_t objects = 0;
    Ending ending = Ending::Solved;
    std::size_t steps = 0;
    std::size_t plannerSteps = 0; ///< Those of them that the fallback chose.
    int maxWidth = 0;
    double meanWidth = 0;
    double seconds = 0;
    std::string plan; ///< As a plan file, if it is solved or assisted.
    Warnings warnings;
    Plan path; ///< To where it is stuck or the planner takes over, or once round its loop.
};

Trial::Ending trialEndingOf(Execution::Ending ending);

constexpr auto namesOf(Trial::Ending /*tag*/) {
    return std::array{"solved", "stuck", "loops", "timeout", "not run", "assisted"};
}

/// The paper's Table 3. Both widths are the largest over the solved problems.
struct Coverage {
    explicit Coverage(const std::vector<Trial>& trials);

    std::size_t total = 0;
    std::size_t solved = 0;
    std::size_t assisted = 0; ///< These have a plan with the fallback. They count in nothing else.
    std::size_t assistedActions = 0;
    std::size_t plannerActions = 0;
    std::size_t actions = 0; ///< In all the plans together.
    std::size_t longestPlan = 0;
    int maxWidth = 0;
    double meanWidth = 0;
};

/// What the fallback added, or nothing.
std::string assistanceSentence(const Coverage& coverage);

struct TrialOptions {
    ExecutionOptions execution;
    std::optional<double> secondsEach;
    bool hasFallback = false;
};

/// Runs the policy on each problem, on all cores, with only the problems at work in memory. `onTrial` hears
/// each result and its problem's place, one at a time.
void runTrials(const CompiledPolicy& policy, const std::shared_ptr<const Domain>& domain,
               const std::vector<Source>& problems, const TrialOptions& options, const Control& control,
               Callback<void(std::size_t, Trial)> onTrial);

} // namespace genex
