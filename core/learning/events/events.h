#pragma once

// Learning reports what it does as immutable events, and prints nothing. They come in this order:
//
//   ( AttemptStarted ProblemsPlanned PoolGenerated?
//     ( SubsetChosen ( IterationStarted ( ChainPicked* | ConditionRegressed* ) PolicyBuilt PolicyTested+ )+
//     )+ AttemptEnded )+ Finished
//
// A failure or an interruption skips to AttemptEnded. The pool may be generated again before an iteration.

#include "core/learning/data/options.h"
#include "core/learning/events/result.h"

#include <variant>

namespace genex {

struct AttemptStarted {
    AttemptSettings settings;
};

struct ProblemReport {
    enum class Status { Planned, NotPlanned, AlreadySolved, Unsolvable, GaveUp };

    Status status = Status::NotPlanned;
    Plan plan;

    bool isSetAside() const { return status != Status::Planned && status != Status::NotPlanned; }
};

constexpr auto namesOf(ProblemReport::Status /*tag*/) {
    return std::array{"planned", "planned on demand", "already solved", "proved unsolvable",
                      "the planner gave up"};
}

/// Problems that give no examples, each with the reason.
using SetAside = std::vector<std::pair<ProblemId, ProblemReport::Status>>;

struct ProblemsPlanned {
    std::vector<ProblemReport> reports; ///< One for each training problem.
};

/// With the attempt's settings, the sample regenerates the pool.
struct PoolGenerated {
    int complexity = 0;
    std::size_t size = 0;
    std::optional<int> cutAt;
    std::vector<ProblemState> sample;
};

/// An outer iteration begins.
struct SubsetChosen {
    Strategy strategy{};
    std::vector<ProblemId> problems;
    /// Where goals are met class by class: what is left of each, in that order, and Booleans that must last.
    std::vector<Feature> agenda;
};

/// An inner iteration begins.
struct IterationStarted {
    Examples good; ///< Where a learner may choose among the moves of a state, the one that its policy takes.
    Examples bad;
    std::size_t subsets =
        0; ///< The requirements that its picks must meet. The learner's Scoreboard tells them.
    std::size_t candidates = 0; ///< The features of the pool that the learner chooses among.
};

struct PickedFeature {
    Feature feature;
    int cost = 0;
    Support support; ///< Numbered in the order in which this iteration picked them.
    BitSet hits;     ///< All the subsets that it hits, open or not.
};

struct ChainScore {
    std::vector<Feature> features; ///< From the support up. Only the features that would be new.
    std::size_t hits = 0;
    int cost = 0;
    double score = 0;
};

/// A greedy step, such as a chain of GenEx, or a layer with its guards.
struct ChainPicked {
    /// Why a layer stands although a runner-up has a higher score.
    enum class Upset { Kept, Chance, Recounted };

    std::vector<PickedFeature> features;
    ChainScore chosen;
    std::vector<ChainScore> runnersUp;
    BitSet newlyHit;
    std::vector<Rule> rules; ///< A layer's rules, over the features that have been picked so far.
    std::optional<Upset> upset;

    /// The runner-up with the highest score, or null.
    const ChainScore* strongestRival() const {
        return runnersUp.empty() ? nullptr : &*std::ranges::max_element(runnersUp, {}, &ChainScore::score);
    }
};

constexpr auto namesOf(ChainPicked::Upset /*tag*/) {
    return std::array{"kept", "chance", "recounted"};
}

/// A stage on the way back through the iteration's plan, which is its good transitions.
struct ConditionRegressed {
    enum class Cause {
        Goal,    ///< The first stage: a goal holds, or a known step.
        Action,  ///< It is what the action needs to bring about the stage before.
        Run,     ///< The same for the action and any number of moves like it.
        FreeRun, ///< The same for moves that this plan did not need.
        Nothing  ///< The stage before holds here already, and all the way between.
    };
    enum class Use {
        None,
        NewStep,
        KnownStep, ///< A step of no higher level holds wherever it does.
        WithRun    ///< The run that follows covers it, as a run of no moves.
    };

    std::size_t actionsBefore = 0; ///< The condition holds after so many actions of the plan.
    Cause cause = Cause::Goal;
    Expression condition;
    std::vector<ObjectId> example; ///< The values of its witnessed variables there.
    Use use = Use::None;
    std::optional<Feature> step; ///< That of the new or known step.
    std::size_t level = 0;
};

constexpr auto namesOf(ConditionRegressed::Cause /*tag*/) {
    return std::array{"goal", "action", "run", "free run", "nothing"};
}

constexpr auto namesOf(ConditionRegressed::Use /*tag*/) {
    return std::array{"none", "new step", "known step", "with run"};
}

struct PolicyBuilt {
    Policy policy;
    Ranking ranking;
    std::vector<Rule> projected; ///< The distinct rules before simplification.
};

struct PolicyTested {
    enum class Scope { Subset, All, Practice };

    Scope scope = Scope::Subset;
    std::vector<ProblemVerdict> verdicts; ///< Testing ends at a failure, so later problems are missing.
    Examples added;
    SetAside setAside;                ///< Problems that were planned only now.
    std::optional<Obstacle> obstacle; ///< Why the failure gives no new step.
};

constexpr auto namesOf(PolicyTested::Scope /*tag*/) {
    return std::array{"subset", "all", "practice"};
}

struct AttemptEnded {
    Result result;
    SetAside setAside; ///< By a step that was cut short before its own event.
};

/// Not reported, and not stored. A run whose policy took twins has it before its last event, so that the swap
/// is a step of its own.
struct TwinsAdopted {};

struct Finished {
    Result result;
    std::size_t attempt = 0; ///< The one whose result this is.
    /// The ranking of the result's policy, if some of the attempt's features gave way to more readable twins.
    std::vector<Support> twinSupports;
    /// On the user's problems, if the policy was verified more thoroughly than in its attempt.
    std::vector<ProblemVerdict> verdicts;
    std::vector<std::size_t> refuted; ///< The attempts whose policies failed such a verification.
    bool isSettled = false;    ///< The user took the policy that led, so a better one may have been missed.
    bool isSavedEarly = false; ///< Learning had not ended. This is how the run stood when it was saved.
};

struct Event {
    using Data = std::variant<AttemptStarted, ProblemsPlanned, PoolGenerated, SubsetChosen, IterationStarted,
                              ChainPicked, ConditionRegressed, PolicyBuilt, PolicyTested, AttemptEnded,
                              TwinsAdopted, Finished>;

    double seconds = 0;
    Data data;

    template <typename Kind>
    const Kind* as() const {
        return std::get_if<Kind>(&data);
    }
};

using EventPointer = std::shared_ptr<const Event>;

/// Not recorded. A total of zero means that it is not known.
struct Progress {
    Phase phase = Phase::Planning;
    std::size_t done = 0;
    std::size_t total = 0;
};

/// The calls may come from any thread, but those of one kind never overlap.
struct Observer {
    std::function<void(const EventPointer&)> onEvent = [](const EventPointer&) {};
    std::function<void(const Progress&)> onProgress = [](const Progress&) {};
    /// Before the first event, if there are practice problems: the dataset to which the events refer.
    std::function<void(const std::shared_ptr<const Dataset>&)> onPractice =
        [](const std::shared_ptr<const Dataset>&) {};
    /// Under `auto`, this attempt has ended with the best policy so far, and the search goes on. From now on
    /// `Control::settle` ends it with the attempt that was last named here. None is named once that has been
    /// refuted, and there is no other. It never overlaps an event.
    std::function<void(std::optional<std::size_t>)> onLeader = [](std::optional<std::size_t>) {};
};

} // namespace genex
