#pragma once

#include "core/learning/wording/narrator.h"
#include "core/learning/wording/scoreboard.h"

namespace genex {

class Attempt;
class PoolInsight;

/// How one attempt of `auto` departs from its learner's defaults. What the user has set stays as it is.
struct Variation {
    int extraComplexity = 0;
    bool detoursFirst = false;
    std::optional<PlannerKind> planner;
    bool isLastResort = false; ///< It seldom has the simplest policy, so it runs only while there is none.
};

/// A strategy that is worth trying after a failure.
struct Alternative {
    Strategy strategy;
    std::string title;
};

/// All that the rest of the program knows of a learner. There is one object of each, and it has no state.
class Learner {
public:
    virtual ~Learner() = default;

    virtual std::string_view name() const = 0;

    bool hasPool() const { return genex::hasPool(defaults().strategy); }

    /// Whether it is to run as a published method does: with no practice problems, and no readable twins for
    /// its features.
    virtual bool isAsPublished() const { return false; }

    /// Reports to the attempt as it goes, and leaves its policy or the evidence of its failure there.
    virtual Outcome learn(Attempt& attempt) const = 0;

    /// With the strategy under which `auto` runs it.
    virtual AttemptSettings defaults() const = 0;
    /// Its attempts in a wave of `auto`. Waves count from 0, and may be any number. A learner with no pool is
    /// quick and has no settings to vary, so it has none in a wave.
    virtual std::vector<Variation> variationsIn(std::size_t wave) const = 0;
    /// Which of its strategies may succeed where an attempt failed, be that its own or another learner's.
    virtual std::vector<Alternative> alternativesTo(const AttemptSettings& failed, Outcome outcome) const = 0;

    virtual const Narrator& narrator() const = 0;
    virtual const Scoreboard& scoreboard() const = 0;
    /// The problem whose plan shows best what it is learning from, if one stands out.
    virtual std::optional<ProblemId> leadingProblemOf(const SubsetChosen& subset) const = 0;
    /// How the features of its pool stood. It is asked only at a snapshot that has a pool.
    virtual std::shared_ptr<const PoolInsight> insightInto(const std::shared_ptr<const Pool>& pool,
                                                           const Dataset& dataset, const Snapshot& now,
                                                           const Control& control) const = 0;
};

/// Before any attempt has begun, it is the paper's.
const Learner& learnerOf(const Snapshot& now);

/// Whether it has to keep to a published method. `auto` never has.
bool keepsToThePaper(Strategy strategy);

/// The defaults of the strategy's learner, overridden by what the options set.
AttemptSettings settingsFor(Strategy strategy, const LearningOptions& options);

} // namespace genex
