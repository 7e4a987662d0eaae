#include "core/learning/learners/genex/scoreboard.h"

#include "core/learning/learners/genex/subsets.h"
#include "core/learning/wording/wording.h"

namespace genex {
namespace {

class GenexScoreboard : public Scoreboard {
public:
    Words words() const override {
        return {.requirementsTitle = "Hitting set",
                .picksTitle = "Chains",
                .requirement = "requirement",
                .met = "hit",
                .pick = "chain",
                .gain = "hits",
                .separator = " → ",
                .score = "score = new hits / cost",
                .strongMark = "hit first",
                .paleMark = "hit again"};
    }

    std::optional<std::size_t> leadInOf(const ChainPicked& pick) const override {
        const Support& support = pick.features.at(0).support;
        return support.empty() ? std::nullopt : std::optional(support.front());
    }

    std::vector<RequirementGroup> groupsIn(const IterationStarted& iteration) const override {
        const std::size_t row = iteration.good.size();
        return {{"Edge", 0, row},
                {"Goal", row, row},
                {"Deadend", Subset::rowsBeforeDeadends * row, iteration.bad.size() * row}};
    }

    const ExamplePointer& transitionOf(const IterationStarted& iteration,
                                       std::size_t requirement) const override {
        const auto [kind, good, bad] = subsetAt(requirement, iteration.good.size());
        return kind == Subset::Kind::Deadend ? iteration.bad[bad] : iteration.good[good];
    }

    std::string demandOf(const IterationStarted& iteration, std::size_t requirement,
                         const Dataset& dataset) const override {
        const auto [kind, good, bad] = subsetAt(requirement, iteration.good.size());
        const std::string name = transitionName(dataset, *iteration.good[good]);
        switch (kind) {
        case Subset::Kind::Edge: return "Edge: some feature must change across " + name;
        case Subset::Kind::Goal: return "Goal: some feature must tell the goal from the state before " + name;
        case Subset::Kind::Deadend: break;
        }
        return "Deadend: some feature must tell the bad " + transitionName(dataset, *iteration.bad[bad]) +
               " from " + name;
    }
};

} // namespace

const Scoreboard& genexScoreboard() {
    static const GenexScoreboard scoreboard;
    return scoreboard;
}

} // namespace genex
