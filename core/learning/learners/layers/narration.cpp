#include "core/learning/learners/layers/narration.h"

#include "core/learning/pool/pool_failure.h"
#include "core/learning/wording/wording.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

namespace genex {
namespace {

std::string reasonForUpset(const ChainPicked& pick) {
    if (!pick.upset) {
        return "But several stacks of layers are built, and the cheapest as a whole had this one.";
    }
    switch (*pick.upset) {
    case ChainPicked::Upset::Kept:
        return "But that score is from an earlier iteration. This layer was kept from there, since "
               "mending the old stack gave the cheapest policy.";
    case ChainPicked::Upset::Chance:
        return "But the stack is built several times with noise in the scores, and the build that took "
               "this layer gave the cheapest policy as a whole.";
    case ChainPicked::Upset::Recounted: break;
    }
    return "But this layer led when it was picked. Its own figures were counted again in the finished "
           "stack, with all the features that it needs.";
}

class LayersNarrator : public Narrator {
public:
    const Outline& outline() const override {
        static const Outline layers{{
            {0, "Plan a few problems", isOneOf<ProblemsPlanned>},
            {0, "Generate the feature pool", isOneOf<PoolGenerated>},
            {0, "Order the problems", isOneOf<SubsetChosen>},
            {1, "Gather the good moves", isOneOf<IterationStarted>},
            {2, "Pick the best layer", isOneOf<ChainPicked>},
            {1, "Write the layers as rules", isOneOf<PolicyBuilt>},
            {1, "Test on all problems", onlyTests<PolicyTested::Scope::All>},
            {1, "Then on practice problems", onlyTests<PolicyTested::Scope::Practice>},
            {2, "Add counterexamples", addsCounterexamples},
            {0, "Return, or say why not", isOneOf<AttemptEnded, Finished>},
            {1, "Swap in plainer twins", isOneOf<TwinsAdopted>},
        }};
        return layers;
    }

    std::string useOfPlans() const override {
        return "Other problems are planned only where a policy gets stuck.";
    }

    std::string tell(const SubsetChosen& subset, const Snapshot& /*now*/,
                     const Dataset& /*dataset*/) const override {
        return fmt::format("The layered learner works on all {} at once, the smallest first.",
                           counted(subset.problems.size(), "problem"));
    }

    std::string tell(const IterationStarted& iteration, const Snapshot& now) const override {
        return fmt::format("Iteration {} has {} to cover with layers, and {} to reject.", now.inner,
                           counted(iteration.good.size(), "example"),
                           counted(iteration.bad.size(), "bad transition"));
    }

    std::string tell(const ChainPicked& pick, const Snapshot& now) const override {
        const std::size_t open = now.openSubsets().count() + pick.newlyHit.count();
        const std::string upset = upsetSentence(pick);
        return fmt::format("Layer {} uses {}: it covers {} of {} for cost {}. {}{}", now.picks.size(),
                           chainText(pick.chosen), pick.chosen.hits, counted(open, "open example"),
                           pick.chosen.cost,
                           now.picks.size() == 1 ? "Later layers must leave its feature unchanged."
                                                 : "Its rules leave the earlier layers' features unchanged.",
                           upset.empty() ? "" : " " + upset);
    }

    std::string tell(const PolicyBuilt& built) const override {
        return fmt::format("Every example is covered. The layers make {}, and their order proves that "
                           "the policy terminates.",
                           counted(built.policy.rules.size(), "rule"));
    }

    std::string upsetSentence(const ChainPicked& pick) const override {
        const ChainScore* rival = pick.strongestRival();
        if (!rival || rival->score < pick.chosen.score) {
            return {};
        }
        if (rival->score == pick.chosen.score) {
            return fmt::format("The runner-up ‘{}’ ties with it. Of equal layers the first that was found is "
                               "taken, unless the seed's noise in the scores favours another.",
                               chainText(*rival));
        }
        return fmt::format("The runner-up ‘{}’ scores higher, {:.2f} against {:.2f}. {}", chainText(*rival),
                           rival->score, pick.chosen.score, reasonForUpset(pick));
    }

    std::string diagnosis(const Dataset& dataset, const AttemptSettings& settings,
                          const Result& result) const override {
        if (result.outcome == Outcome::Edge) {
            return edgeSentence(dataset, settings, result);
        }
        return result.outcome == Outcome::Deadend ? deadendSentence(dataset, result)
                                                  : "No stack of layers solves all the problems.";
    }
};

} // namespace

const Narrator& layersNarrator() {
    static const LayersNarrator narrator;
    return narrator;
}

} // namespace genex
