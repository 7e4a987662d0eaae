#pragma once

#include "core/learning/data/example.h"
#include "core/policy/stratification.h"
#include "core/policy/verification.h"

namespace genex {

enum class Outcome { Solved, Edge, Deadend, Goal, Exhausted, Timeout, Memory, Stopped };
enum class Phase { Planning, Pool, Evaluating, Choosing, Verifying, Diagnosing };

constexpr auto namesOf(Outcome /*tag*/) {
    return std::array{"solved", "Edge", "Deadend", "Goal", "Exhausted", "Timeout", "Memory", "Stopped"};
}

constexpr auto namesOf(Phase /*tag*/) {
    return std::array{"planning",          "generating the pool", "evaluating the pool",
                      "choosing features", "verifying",           "diagnosing"};
}

struct ProblemVerdict {
    ProblemId problem = 0;
    Verdict verdict;

    bool operator==(const ProblemVerdict&) const = default;
};

/// Null if the policy solved all of them.
const ProblemVerdict* firstFailure(const std::vector<ProblemVerdict>& verdicts);

std::size_t countOf(const std::vector<ProblemVerdict>& verdicts, Verdict::Kind kind);

Outcome outcomeAfter(Interrupted::Cause cause);

/// What a feature and a rule add to a policy's size, beside the features' complexity. More would favour few
/// deep features, which can fit by chance, and less many shallow ones, which can memorize.
inline constexpr int featureWeight = 3;
inline constexpr int ruleWeight = 3;

/// Weighs features, their complexity and rules. The smallest policy is nearly always the most general.
using PolicySize = int;
PolicySize sizeOf(const Policy& policy);

/// What keeps a learner that makes its own features from mending a failure.
enum class Obstacle {
    OtherGoals,     ///< A goal is more than a list of atoms.
    RecursiveAxiom, ///< A derived predicate that it needs is defined by itself.
    GoalsConflict,  ///< The way on undoes a goal that was to be kept.
    DeadEnd,
    NoPlan,   ///< The planner gave up where the policy is stuck.
    Blocked,  ///< A step holds, but something stands on its route.
    Piles,    ///< Each further object in a chain would need a step of its own.
    Repeats,  ///< So would each further repeat of an action.
    TooLarge, ///< Too many steps, or too large a condition.
};

constexpr auto namesOf(Obstacle /*tag*/) {
    return std::array{"goal is no list of atoms",
                      "recursive axiom",
                      "goals conflict",
                      "dead end",
                      "no plan",
                      "blocked",
                      "piles",
                      "repeats",
                      "too large"};
}

/// The evidence of a failure. Which parts are filled depends on the outcome.
struct Diagnosis {
    enum class EdgeKind { Invisible, Unstratifiable };

    /// A feature that changes across the failing transition, and two of `transitions` that move it opposite
    /// ways.
    struct Tug {
        Feature feature;
        std::size_t raisedBy = 0;
        std::size_t loweredBy = 0;
    };

    std::optional<EdgeKind> edgeKind;

    /// Edge: the failing transition, then those that it cannot be stratified with. Deadend: the bad one,
    /// then the good one. Goal: the one that starts in the state that looks like the goal.
    Examples transitions;
    bool isMinimal = true; ///< False if the search for fewer transitions ran out of effort.
    std::vector<Tug> tugs;
    std::optional<State> goalState;

    std::optional<ProblemVerdict> stuck; ///< Where the best policy fails.
    bool isOutOfEffort = false;          ///< Exhausted: learning gave up before it had tried everything.
    bool onlyMemorizes =
        false; ///< Exhausted: it was stopped, since its policy kept growing and solved little that was new.
    Phase phase = Phase::Planning;
    std::optional<Obstacle> obstacle; ///< Exhausted.
    std::optional<int> poolCutAt;     ///< The complexity at which the last pool was full.
};

constexpr auto namesOf(Diagnosis::EdgeKind /*tag*/) {
    return std::array{"invisible", "unstratifiable"};
}

/// The columns of the paper's Table 1.
struct Statistics {
    std::size_t instances = 0;
    std::size_t pool = 0;
    std::size_t outer = 0;
    std::size_t inner = 0;
    std::size_t good = 0;
    std::size_t bad = 0;
    std::size_t subsets = 0;
    double seconds = 0;
    /// Of a solved run: when it first had a verified policy. An old stored run has none.
    std::optional<double> firstPolicySeconds;

    /// The time in each phase, summed over attempts that ran side by side.
    std::array<double, namesOf(Phase()).size()> phaseSeconds{};

    /// Of a run that was cut short: for each training problem, the time spent planning and verifying it.
    std::vector<double> problemSeconds;

    void addPhasesOf(const Statistics& other) {
        std::ranges::transform(phaseSeconds, other.phaseSeconds, phaseSeconds.begin(), std::plus());
    }
};

/// A policy that generalizes stops growing. One of many rules that gained a third of them in the latter half
/// of its iterations has not.
bool keepsGrowing(const std::vector<std::size_t>& rules);

/// What a policy was learned from, and what it solves beyond that.
struct Experience {
    std::size_t ownIn(const Dataset& dataset) const;
    std::size_t practiceIn(const Dataset& dataset) const { return teachers.size() - ownIn(dataset); }
    std::size_t mostObjectsIn(const Dataset& dataset) const;

    std::vector<ProblemId> teachers; ///< The problems that gave examples, be they the user's or for practice.

    std::size_t practiceSolved =
        0; ///< Of all the run's practice problems, whether they gave examples or not.
    std::optional<ProblemId> failedPractice; ///< One that has a plan, and from which it could not learn.
    bool wasGrowing = false;

    bool operator==(const Experience&) const = default;
};

/// Whether a policy will solve problems that it has not met. It is a forecast, and never a proof.
struct Forecast {
    enum class Verdict { Unknown, Likely, Doubtful };
    /// Why there were no fresh problems, or no more.
    enum class Gap { NotAsked, Interrupted };

    Verdict verdict = Verdict::Unknown;

    // One trajectory in each of some fresh practice problems. Those that are known to have no plan are not
    // counted.
    std::size_t solved = 0;
    std::size_t failed = 0;    ///< The planner has a plan for these.
    std::size_t undecided = 0; ///< The policy fails, and the planner gave up on one that should have a plan.
    std::size_t mostObjects = 0; ///< In a solved one.
    std::optional<Gap> gap;
    std::vector<std::string> unchanged; ///< What they have as often as all the user's problems do.

    std::optional<Source>
        failedProblem; ///< The smallest fresh one that it fails, or else one from its practice.
    std::optional<std::size_t> failedValidation;

    std::size_t tried() const { return solved + failed + undecided; }
    bool operator==(const Forecast&) const = default;
};

constexpr auto namesOf(Forecast::Verdict /*tag*/) {
    return std::array{"unknown", "likely", "doubtful"};
}

constexpr auto namesOf(Forecast::Gap /*tag*/) {
    return std::array{"not asked", "interrupted"};
}

struct Result {
    Outcome outcome = Outcome::Stopped;

    /// After a failure, the policy that came furthest, if there was one.
    std::optional<Policy> policy;
    std::size_t solvedProblems = 0;    ///< Training problems on which it was verified.
    std::size_t sampledProblems = 0;   ///< Those of them that were too large to prove.
    std::size_t validatedProblems = 0; ///< Validation problems that it solves, on sampled trajectories.
    /// After a success, its verdicts on the problems that the planner gave up on.
    std::vector<ProblemVerdict> unplanned;
    std::optional<Diagnosis> diagnosis;
    Experience experience;
    std::optional<Forecast> forecast; ///< Of a run's result that is solved. An old stored run has none.
    Statistics statistics;

    /// Whether the policy solves the problems that it was learned from.
    bool solved() const { return outcome == Outcome::Solved; }
    bool wasInterrupted() const {
        return outcome == Outcome::Timeout || outcome == Outcome::Memory || outcome == Outcome::Stopped;
    }
    /// Of the `unplanned` problems, those that it fails.
    std::size_t unsolvedProblems() const;
    bool solvesAll() const { return solved() && unsolvedProblems() == 0; }

    /// "proved" or "sampled", for the problems that it solves.
    std::string verification() const {
        return nameOf(sampledProblems > 0 ? Verdict::Kind::Sampled : Verdict::Kind::Proved);
    }
};

} // namespace genex
