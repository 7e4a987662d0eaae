#include "core/learning/learners/genex/narration.h"

#include "core/learning/pool/pool_failure.h"
#include "core/learning/wording/wording.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

namespace genex {
namespace {

std::string rivalClause(const ChainPicked& pick) {
    if (pick.runnersUp.empty()) {
        return {};
    }
    const ChainScore& second = pick.runnersUp.front();
    return second.score == pick.chosen.score
               ? fmt::format(", a score of {:.2f} that {} ties", pick.chosen.score, chainText(second))
               : fmt::format(", a score of {:.2f} against {:.2f} for {}", pick.chosen.score, second.score,
                             chainText(second));
}

std::string otherFeaturesSentence(const IterationStarted& iteration, const Snapshot& now) {
    if (!now.pool || now.pool->size <= iteration.candidates) {
        return {};
    }
    return fmt::format(
        " The other {} of the pool's {} are left out: on these transitions, each is always zero, "
        "is never zero, or acts just like one that costs no more.",
        grouped(now.pool->size - iteration.candidates), grouped(now.pool->size));
}

class GenexNarrator : public Narrator {
public:
    const Outline& outline() const override {
        static const Outline wrapper{{
            {0, "Plan each problem", isOneOf<ProblemsPlanned>},
            {0, "Generate the feature pool", isOneOf<PoolGenerated>},
            {0, "Choose a subset of problems", isOneOf<SubsetChosen>},
            {1, "List the requirements", isOneOf<IterationStarted>},
            {2, "Pick the best chain", isOneOf<ChainPicked>},
            {1, "Project and simplify rules", isOneOf<PolicyBuilt>},
            {1, "Test on the subset", onlyTests<PolicyTested::Scope::Subset>},
            {2, "Add a counterexample", addsCounterexamples},
            {1, "Test on all problems", onlyTests<PolicyTested::Scope::All>},
            {0, "Return, or say why not", isOneOf<AttemptEnded, TwinsAdopted, Finished>},
        }};
        return wrapper;
    }

    std::string useOfPlans() const override {
        return "Their steps are the good transitions that a policy must accept.";
    }

    std::string tell(const SubsetChosen& subset, const Snapshot& now, const Dataset& dataset) const override {
        return fmt::format(
            "Subset {} is {}. {}", now.outer, problemNames(dataset, subset.problems),
            now.outer == 1
                ? "The wrapper starts from the problem with the longest plan."
                : fmt::format("Strategy {} turned to it because the last policy failed outside its subset.",
                              nameOf(subset.strategy)));
    }

    std::string tell(const IterationStarted& iteration, const Snapshot& now) const override {
        return fmt::format("Iteration {}: {} good and {} give {}. GenEx must hit each with one of {}.{}",
                           now.inner, iteration.good.size(), counted(iteration.bad.size(), "bad transition"),
                           counted(iteration.subsets, "requirement"),
                           counted(iteration.candidates, "candidate feature"),
                           otherFeaturesSentence(iteration, now));
    }

    std::string tell(const ChainPicked& pick, const Snapshot& now) const override {
        const std::size_t open = now.openSubsets().count() + pick.newlyHit.count();
        const PickedFeature& first = pick.features.at(0);
        const std::string tie = upsetSentence(pick);
        return fmt::format(
            "Chose {}: it hits {} of {} for cost {}{}. {}{} is monotone {}.", chainText(pick.chosen),
            pick.chosen.hits, counted(open, "open requirement"), pick.chosen.cost, rivalClause(pick),
            tie.empty() ? "" : tie + " ", first.feature.name,
            first.support.empty() ? "by itself"
                                  : "given " + now.picked().at(first.support.front()).feature.name);
    }

    std::string tell(const PolicyBuilt& built) const override {
        const std::string simplified = built.projected.size() == built.policy.rules.size()
                                           ? ", which simplification loosens"
                                           : ", simplified to " + counted(built.policy.rules.size(), "rule");
        return fmt::format("Every requirement is hit. The good transitions, seen through {}, give {}{}. The "
                           "ranking proves that the policy terminates.",
                           counted(built.policy.features.size(), "feature"),
                           counted(built.projected.size(), "distinct rule"),
                           built.projected == built.policy.rules ? "" : simplified);
    }

    /// GenEx always takes the best score, so there can only be a tie.
    std::string upsetSentence(const ChainPicked& pick) const override {
        const ChainScore* rival = pick.strongestRival();
        return rival && rival->score == pick.chosen.score
                   ? "GenEx prefers neither of two equal scores, so the seed broke the tie. Another seed may "
                     "pick otherwise."
                   : "";
    }

    std::string diagnosis(const Dataset& dataset, const AttemptSettings& settings,
                          const Result& result) const override {
        if (result.outcome == Outcome::Edge) {
            return edgeSentence(dataset, settings, result);
        }
        if (result.outcome == Outcome::Deadend) {
            return deadendSentence(dataset, result);
        }
        if (result.outcome == Outcome::Goal) {
            return fmt::format(
                "No usable feature is zero in just one of two states: the goal, and the state before {}.{}",
                transitionName(dataset, *result.diagnosis.value().transitions.front()),
                cutPoolSentence(result));
        }
        return "Each subset that was tried gave a policy, but none of those solves all the problems.";
    }
};

} // namespace

const Narrator& genexNarrator() {
    static const GenexNarrator narrator;
    return narrator;
}

} // namespace genex
