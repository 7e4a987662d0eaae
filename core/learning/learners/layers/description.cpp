#include "core/learning/attempt/learner.h"
#include "core/learning/learners/layers/layer_insight.h"
#include "core/learning/learners/layers/layered_learner.h"
#include "core/learning/learners/layers/narration.h"
#include "core/learning/learners/layers/scoreboard.h"

namespace genex {
namespace {

/// A small pool is quick and holds few features that fit by chance, but may have to be made again, larger.
constexpr int firstComplexity = 11;
/// Higher reaches deeper features, and delays each failure by more pools.
constexpr int lastComplexity = 20;

class LayersDescription : public Learner {
public:
    std::string_view name() const override { return "layers"; }

    Outcome learn(Attempt& attempt) const override { return learnInLayers(attempt); }

    AttemptSettings defaults() const override {
        return {.strategy = Strategy::Layers,
                .grammar = Grammar::Rich,
                .complexity = firstComplexity,
                .highestComplexity = lastComplexity};
    }

    /// Its policies vary with the seed and the bound, so it gets most of a wave.
    std::vector<Variation> variationsIn(std::size_t wave) const override {
        static const std::array<std::vector<Variation>, 5> turns{{
            {{}, {.detoursFirst = true}},
            {{.extraComplexity = 2},
             {.extraComplexity = 2, .detoursFirst = true, .planner = PlannerKind::Bfws}},
            {{.extraComplexity = 4}, {.extraComplexity = -2, .detoursFirst = true}},
            {{.extraComplexity = 4, .detoursFirst = true},
             {.detoursFirst = true, .planner = PlannerKind::Bfws}},
            {{.extraComplexity = -2}, {.extraComplexity = 2}},
        }};
        return turns.at(wave % turns.size());
    }

    std::vector<Alternative> alternativesTo(const AttemptSettings& /*failed*/,
                                            Outcome /*outcome*/) const override {
        return {{Strategy::Layers, "The layered learner"}};
    }

    const Narrator& narrator() const override { return layersNarrator(); }
    const Scoreboard& scoreboard() const override { return layersScoreboard(); }

    std::optional<ProblemId> leadingProblemOf(const SubsetChosen& /*subset*/) const override {
        return std::nullopt;
    }

    std::shared_ptr<const PoolInsight> insightInto(const std::shared_ptr<const Pool>& pool,
                                                   const Dataset& dataset, const Snapshot& now,
                                                   const Control& control) const override {
        return std::make_shared<const LayerInsight>(dataset, now, pool, control);
    }
};

} // namespace

const Learner& layeredLearner() {
    static const LayersDescription description;
    return description;
}

} // namespace genex
