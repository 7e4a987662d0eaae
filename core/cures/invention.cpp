#include "core/cures/invention.h"

#include "core/narration/example_values.h"
#include "core/policy/judged_moves.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

namespace genex {
namespace {

std::vector<Feature> queriesIn(const Run& run) {
    std::vector<Feature> queries;
    for (const auto& event : run.events) {
        if (const auto* ended = event->as<AttemptEnded>(); ended && ended->result.policy) {
            std::ranges::copy_if(ended->result.policy->features, std::back_inserter(queries),
                                 [](const Feature& feature) { return feature.expression.query != nullptr; });
        }
    }
    return queries;
}

/// The names of the transitions that move it the other way than the first.
std::vector<std::string> opponentsOf(const Invention& invention) {
    std::vector<std::string> names;
    const bool falls = invention.values[0].second < invention.values[0].first;
    for (std::size_t i = 1; i < invention.values.size(); ++i) {
        if (const auto [before, after] = invention.values[i]; before != after && (after < before) != falls) {
            names.push_back(fmt::format("t{}", i + 1));
        }
    }
    return names;
}

} // namespace

std::optional<Invention> inventionFor(const Run& failed, const Run& other) {
    const Result* result = failed.result();
    if (!result || result->outcome != Outcome::Edge) {
        return std::nullopt;
    }
    std::optional<Invention> best;
    const auto costOf = [](const Invention& invention) {
        return std::pair(opponentsOf(invention).size(), invention.feature.expression.complexity());
    };
    for (const Feature& feature : queriesIn(other)) {
        Invention invention{feature};
        for (const auto& [before, after] :
             valuesAcross(*failed.dataset, {feature.expression}, result->diagnosis.value().transitions)) {
            invention.values.emplace_back(before[0], after[0]);
        }
        const bool isKnown = std::ranges::count(failed.options.addedFeatures, feature.expression) > 0;
        if (!isKnown && invention.values[0].first != invention.values[0].second &&
            (!best || costOf(invention) < costOf(*best))) {
            best = std::move(invention);
        }
    }
    return best;
}

std::string inventionSentence(const Invention& invention) {
    const auto& [name, expression] = invention.feature;
    const auto opponents = opponentsOf(invention);
    const std::string rest =
        !opponents.empty()
            ? fmt::format(". It moves back across {}, which a rule for an earlier feature may allow",
                          listed(opponents))
        : invention.values.size() > 1 ? ", and none of the others moves it back"
                                      : "";
    return fmt::format("The invented feature ‘{}’ goes from {} to {} across t1{}.", name,
                       valueText(expression, invention.values[0].first),
                       valueText(expression, invention.values[0].second), rest);
}

} // namespace genex
