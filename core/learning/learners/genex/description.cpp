#include "core/learning/attempt/learner.h"
#include "core/learning/learners/genex/chain_insight.h"
#include "core/learning/learners/genex/narration.h"
#include "core/learning/learners/genex/scoreboard.h"
#include "core/learning/learners/genex/wrapper.h"

namespace genex {
namespace {

class GenexDescription : public Learner {
public:
    std::string_view name() const override { return "GenEx"; }

    bool isAsPublished() const override { return true; }

    Outcome learn(Attempt& attempt) const override { return learnWithWrapper(attempt); }

    AttemptSettings defaults() const override { return {}; }

    /// It must imitate every step of a plan, so what it varies is the planner, and its policies are seldom
    /// the simplest.
    std::vector<Variation> variationsIn(std::size_t wave) const override {
        static const std::array<std::vector<Variation>, 6> turns{
            {{},
             {{.isLastResort = true}},
             {},
             {{.planner = PlannerKind::Optimal, .isLastResort = true}},
             {},
             {{.extraComplexity = 5, .planner = PlannerKind::Bfws, .isLastResort = true}}}};
        return turns.at(wave % turns.size());
    }

    std::vector<Alternative> alternativesTo(const AttemptSettings& failed, Outcome outcome) const override {
        if (failed.strategy == Strategy::S1 && outcome == Outcome::Exhausted) {
            return {{Strategy::S2, "Strategy s2"}};
        }
        return {};
    }

    const Narrator& narrator() const override { return genexNarrator(); }
    const Scoreboard& scoreboard() const override { return genexScoreboard(); }

    std::optional<ProblemId> leadingProblemOf(const SubsetChosen& subset) const override {
        return subset.problems.at(0);
    }

    std::shared_ptr<const PoolInsight> insightInto(const std::shared_ptr<const Pool>& pool,
                                                   const Dataset& dataset, const Snapshot& now,
                                                   const Control& control) const override {
        return std::make_shared<const ChainInsight>(dataset, now, pool, control);
    }
};

} // namespace

const Learner& genexLearner() {
    static const GenexDescription description;
    return description;
}

} // namespace genex
