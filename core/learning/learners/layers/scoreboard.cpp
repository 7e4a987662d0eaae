#include "core/learning/learners/layers/scoreboard.h"

#include "core/learning/wording/wording.h"

namespace genex {
namespace {

/// Each example is one requirement.
class LayersScoreboard : public Scoreboard {
public:
    Words words() const override {
        return {.requirementsTitle = "Hitting set",
                .picksTitle = "Chains",
                .requirement = "example",
                .met = "covered",
                .pick = "layer and guards",
                .gain = "covers",
                .separator = ", ",
                .score = "score ≈ covers / cost^0.3",
                .strongMark = "its layer covers it",
                .paleMark = "it only changes there"};
    }

    /// A layer rests on all those above it, which stand in the same list.
    std::optional<std::size_t> leadInOf(const ChainPicked& /*pick*/) const override { return std::nullopt; }

    std::vector<RequirementGroup> groupsIn(const IterationStarted& iteration) const override {
        return {{"Examples", 0, iteration.good.size()}};
    }

    const ExamplePointer& transitionOf(const IterationStarted& iteration,
                                       std::size_t requirement) const override {
        return iteration.good[requirement];
    }

    std::string demandOf(const IterationStarted& iteration, std::size_t requirement,
                         const Dataset& dataset) const override {
        return "Some layer must accept " + transitionName(dataset, *iteration.good[requirement]);
    }
};

} // namespace

const Scoreboard& layersScoreboard() {
    static const LayersScoreboard scoreboard;
    return scoreboard;
}

} // namespace genex
