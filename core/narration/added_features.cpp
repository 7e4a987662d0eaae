#include "core/narration/added_features.h"

#include "core/learning/wording/wording.h"
#include "core/narration/example_values.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

namespace genex {
namespace {

/// For each transition: 1 if the feature rises, -1 if it falls, and else 0.
std::vector<int> directionsOf(const std::vector<ExampleValues>& values, std::size_t feature, int sign = 1) {
    std::vector<int> directions;
    directions.reserve(values.size());
    for (const auto& [before, after] : values) {
        directions.push_back(after[feature] == before[feature]  ? 0
                             : after[feature] > before[feature] ? sign
                                                                : -sign);
    }
    return directions;
}

std::optional<std::string> defeatOf(const Expression& added, const Snapshot& end) {
    for (std::size_t i = 0; i < end.picks.size(); ++i) {
        const ChainScore& chosen = end.picks[i]->chosen;
        for (const ChainScore& rival : end.picks[i]->runnersUp) {
            if (std::ranges::count(rival.features, added, &Feature::expression) > 0) {
                return fmt::format(
                    "it was a runner-up at pick {}, with a score of {:.2f} against {:.2f} for {}", i + 1,
                    rival.score, chosen.score, chainText(chosen));
            }
        }
    }
    return std::nullopt;
}

std::string whyUnused(const Expression& added, const Dataset& dataset, const Snapshot& end,
                      const Control& control) {
    if (!hasPool(end.settings->strategy) || !end.iteration) {
        return fmt::format(
            "the policy is that of strategy {}, which has no pool to take it from. Learn with a "
            "strategy that has one",
            nameOf(end.settings->strategy));
    }
    const Policy policy = end.policy();
    auto features = policy.expressions();
    features.push_back(added);
    const auto values = valuesAcross(dataset, features, end.iteration->good, control);
    const auto own = directionsOf(values, policy.features.size());
    const std::size_t changes = own.size() - std::ranges::count(own, 0);
    if (changes == 0) {
        return "no good transition changes it, and no rule needs it as a condition";
    }
    const auto defeat = defeatOf(added, end);
    for (std::size_t i = 0; i < policy.features.size(); ++i) {
        if (own == directionsOf(values, i) || own == directionsOf(values, i, -1)) {
            return fmt::format(
                "it changes just where {0} does, so one of them is enough{1}. Ban {0} to give it a chance",
                policy.features[i].name, defeat ? ", and " + *defeat : "");
        }
    }
    const bool isTwoWay = std::ranges::count(own, 1) > 0 && std::ranges::count(own, -1) > 0;
    return defeat.value_or(fmt::format(
        "it changes across {} of the {}{}, and the chosen features did more for their cost", grouped(changes),
        counted(own.size(), "good transition"), isTwoWay ? ", both up and down" : ""));
}

} // namespace

std::vector<std::string> whyAddedFeaturesAreUnused(const Run& run, const Control& control) {
    std::vector<std::string> sentences;
    if (!run.result() || !run.result()->solved()) {
        return sentences;
    }
    const Snapshot end = run.lastSnapshot();
    for (const Expression& added : run.options.addedFeatures) {
        if (std::ranges::count(end.result->policy.value().features, added, &Feature::expression) == 0) {
            run.dataset->phrasebook->study(control);
            sentences.push_back(fmt::format("The policy does not use your feature {}: {}.",
                                            run.dataset->phrasebook->read(added).name,
                                            whyUnused(added, *run.dataset, end, control)));
        }
    }
    return sentences;
}

} // namespace genex
