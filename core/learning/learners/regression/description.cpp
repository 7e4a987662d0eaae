#include "core/learning/attempt/learner.h"
#include "core/learning/learners/regression/narration.h"
#include "core/learning/learners/regression/regression_learner.h"
#include "core/learning/wording/wording.h"

namespace genex {
namespace {

/// Each action of the plan is one requirement.
class RegressionScoreboard : public Scoreboard {
public:
    Words words() const override {
        return {.requirementsTitle = "Regression",
                .picksTitle = "Condition",
                .requirement = "action",
                .met = "regressed"};
    }

    std::optional<std::size_t> leadInOf(const ChainPicked& /*pick*/) const override { return std::nullopt; }

    std::vector<RequirementGroup> groupsIn(const IterationStarted& iteration) const override {
        return {{"Actions", 0, iteration.good.size()}};
    }

    const ExamplePointer& transitionOf(const IterationStarted& iteration,
                                       std::size_t requirement) const override {
        return iteration.good[requirement];
    }

    std::string demandOf(const IterationStarted& iteration, std::size_t requirement,
                         const Dataset& dataset) const override {
        return "Some step must hold before " + transitionName(dataset, *iteration.good[requirement]);
    }
};

class RegressionDescription : public Learner {
public:
    std::string_view name() const override { return "regression"; }

    Outcome learn(Attempt& attempt) const override { return learnByRegression(attempt); }

    AttemptSettings defaults() const override { return {.strategy = Strategy::Regression}; }
    std::vector<Variation> variationsIn(std::size_t /*wave*/) const override { return {}; }

    std::vector<Alternative> alternativesTo(const AttemptSettings& /*failed*/,
                                            Outcome /*outcome*/) const override {
        return {{Strategy::Regression, "Invent features"}};
    }

    const Narrator& narrator() const override { return regressionNarrator(); }
    const Scoreboard& scoreboard() const override {
        static const RegressionScoreboard scoreboard;
        return scoreboard;
    }

    std::optional<ProblemId> leadingProblemOf(const SubsetChosen& /*subset*/) const override {
        return std::nullopt;
    }

    std::shared_ptr<const PoolInsight> insightInto(const std::shared_ptr<const Pool>& /*pool*/,
                                                   const Dataset& /*dataset*/, const Snapshot& /*now*/,
                                                   const Control& /*control*/) const override {
        return nullptr;
    }
};

} // namespace

const Learner& regressionLearner() {
    static const RegressionDescription description;
    return description;
}

} // namespace genex
