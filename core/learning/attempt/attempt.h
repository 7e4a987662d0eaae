#pragma once

// An attempt is one run of one learner (learner.h). It keeps the books, so that the learners read like their
// algorithms: events, time, effort (effort.h), verification, and the best policy so far. Learners get their
// examples from an Advisor, and what planning finds out is shared by all the attempts of a run
// (problem_guide.h).

#include "core/learning/attempt/drill.h"
#include "core/learning/attempt/effort.h"
#include "core/learning/attempt/problem_guide.h"
#include "core/learning/events/events.h"

#include <deque>

namespace genex {

/// What the attempts of one run share. The first three must outlive it.
struct LearningJob {
    LearningJob(const Dataset& dataset, const LearningOptions& options, const Control& control);

    const Dataset& dataset;
    const LearningOptions& options;
    const Control& control;
    std::deque<ProblemGuide> guides; ///< One for each training or practice problem.
};

/// What `auto` grants an attempt.
struct Allowance {
    Effort effort = std::numeric_limits<Effort>::infinity();
    /// Granted on top, once a policy solves most of the problems.
    Effort extension = 0;
    /// A policy that is no simpler than this will not be used, so a light verification does for it.
    std::optional<PolicySize> sizeToBeat;
    /// For verifying one policy thoroughly, the small problems first. The others keep their light verdicts,
    /// until `auto` takes a closer look at its winner.
    std::optional<Effort> thoroughness;
    /// For one search, which cannot be cut short once it has begun.
    std::optional<Effort> perSearch;
    /// An attempt ends once its policy has grown to this.
    std::optional<PolicySize> hopelessSize;
    /// For learning from practice problems, counted from when a policy first solves the user's.
    std::optional<Effort> practice;
    bool stopsMemorizing = false;
};

class Attempt {
public:
    /// More would find a rare failure an iteration sooner, and make every iteration dearer.
    static constexpr std::size_t lightVerificationStates = 300;
    /// Practice problems are many and need no proof, so they get trajectories only.
    static constexpr std::size_t practiceStates = 0;

    Attempt(LearningJob& job, const AttemptSettings& settings, const Observer& observer,
            Allowance allowance = {});

    /// Runs the settings' learner between the first event and the last, and turns an interruption into a
    /// result.
    const Result& run();

    const Dataset& dataset() const { return job_.dataset; }
    const Task& task(ProblemId problem) const { return *job_.dataset.task(problem); }
    ProblemGuide& guide(ProblemId problem) const { return job_.guides[problem]; }
    const LearningOptions& options() const { return job_.options; }
    const AttemptSettings& settings() const { return settings_; }
    const Allowance& allowance() const { return allowance_; }
    const Control& control() const { return job_.control; }
    Statistics& statistics() { return result_.statistics; }
    Diagnosis& diagnosis() { return diagnosis_; }
    Drill& drill() { return drill_; }
    Effort effort() const { return effort_; }
    /// Those of the policy that it succeeded with, on the problems that it learned from.
    const std::vector<ProblemVerdict>& verdicts() const { return securedVerdicts_; }

    void report(Event::Data data);
    void enter(Phase phase);
    void progress(std::size_t done, std::size_t total) const { observer_.onProgress({phase_, done, total}); }
    /// Ends the attempt, by an exception, once its allowance is used up.
    void spend(Effort effort);

    /// Counts the problem out. It is reported with the next plans or test, or else with the attempt's end.
    void setAside(ProblemId problem, ProblemReport::Status status);

    /// Verifies the problems in order, up to the `failures`-th failure.
    std::vector<ProblemVerdict> verify(const CompiledPolicy& policy, std::span<const ProblemId> problems,
                                       std::size_t failures, std::size_t maxStates);
    /// Verifies all the problems. It is for a policy that learning is done with, and costs no allowance.
    std::vector<ProblemVerdict> confirm(const CompiledPolicy& policy, std::span<const ProblemId> problems);
    /// How many of the validation problems it solves.
    std::size_t validatedBy(const CompiledPolicy& policy) const;
    /// How many states of each problem are worth exploring for this policy.
    std::size_t verificationStatesFor(const Policy& policy) const;
    /// The same for a verification that covers all problems alike, which is light where thoroughness is
    /// limited.
    std::size_t evenStatesFor(const Policy& policy) const;
    /// How many states one search in the problem may generate.
    std::size_t searchStatesFor(ProblemId problem) const;
    /// After a failure that a light verification missed, since there may be more.
    void raiseThoroughness();
    /// Keeps the policy if no earlier one came further, or if it failed nowhere.
    void offer(const Policy& policy, const std::vector<ProblemVerdict>& verdicts);
    /// Keeps it in any case, as the one that the diagnosis is about.
    void settleOn(const Policy& policy, const std::vector<ProblemVerdict>& verdicts);

    /// The policy that was last offered solves the user's problems. Whatever practice then brings, the
    /// attempt has succeeded.
    void secure(std::vector<ProblemVerdict> verdicts);
    bool isSecured() const { return secured_.has_value(); }
    /// Whether the policy is to be tested on practice problems, and to learn from them.
    bool wantsPractice(const Policy& policy) const;
    /// For a policy that solves the user's problems on a light verification, and fails a practice problem.
    void propose(const Policy& policy, std::vector<ProblemId> problems);
    /// Secures the policy that was last proposed, if it solves more practice problems and stands a full
    /// verification.
    void weighProposal();
    /// Practice does not pay for verifying the user's problems.
    void refund(Effort effort) { allowance_.effort += isSecured() ? effort : 0; }

private:
    struct OutOfEffort : std::exception {};
    struct Proposal {
        Policy policy;
        Experience experience;
        std::vector<ProblemId> problems;
    };

    Outcome outcomeOfLearner();
    Outcome outcomeOf(Callback<Outcome()> work);
    void notePractice(const PolicyTested& test);
    std::size_t practiceSolvedBy(const Policy& policy);
    bool isMemorizing(const Policy& policy, const std::vector<ProblemVerdict>& verdicts);
    std::vector<ProblemVerdict> verdictsOn(const CompiledPolicy& policy, std::span<const ProblemId> problems,
                                           std::size_t failures, std::size_t maxStates);
    void verifyUnplanned(const CompiledPolicy& policy);

    LearningJob& job_;
    AttemptSettings settings_;
    const Observer& observer_;
    Allowance allowance_;
    Result result_;
    Diagnosis diagnosis_;
    Drill drill_;
    std::optional<Result> secured_;
    std::vector<ProblemVerdict> securedVerdicts_;
    std::optional<Proposal> proposal_;
    std::optional<std::pair<Policy, std::size_t>>
        passedPractice_; ///< A policy that failed none, and how many it solved.
    SetAside unreported_;
    std::vector<ProblemId> unplanned_; ///< Set aside since the planner gave up.
    Effort effort_ = 0;
    bool isHopeless_ = false;
    Phase phase_ = Phase::Planning;
    double phaseStart_ = 0;
};

} // namespace genex
