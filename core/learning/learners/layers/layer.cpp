#include "core/learning/learners/layers/layer.h"

#include <cmath>

namespace genex {
namespace {

void narrow(Clause& clause, const Clause& by) {
    clause.before = by.before == Sign::Any ? clause.before : by.before;
    clause.change = by.change == Change::Any ? clause.change : by.change;
    clause.after = by.after == Sign::Any ? clause.after : by.after;
}

Columns leavingUnchanged(Columns transitions, std::size_t feature) {
    std::erase_if(transitions,
                  [&](const TransitionBits* transition) { return changes(*transition, feature); });
    return transitions;
}

} // namespace

bool LayerRule::accepts(const TransitionBits& transition) const {
    return move.isMetBy(transition) && (!context || context->isMetBy(transition)) &&
           std::ranges::all_of(guards, [&](const Demand& guard) { return guard.isMetBy(transition); });
}

std::vector<Demand> LayerRule::demands() const {
    std::vector<Demand> all{move};
    if (context) {
        all.push_back(*context);
    }
    all.insert(all.end(), guards.begin(), guards.end());
    return all;
}

std::optional<std::size_t> Layer::decidingContext() const {
    return rules.size() > 1 ? std::optional(rules.front().context.value().feature) : std::nullopt;
}

bool Layer::accepts(const TransitionBits& transition) const {
    return changes(transition, feature) &&
           std::ranges::any_of(rules, [&](const LayerRule& rule) { return rule.accepts(transition); });
}

double layerScore(std::size_t covered, int cost) {
    // At 1, cheap features that happen to fit would win, and at 0 the deepest. Neither generalizes.
    constexpr double costExponent = 0.3;
    return static_cast<double>(covered) / std::pow(cost, costExponent);
}

std::optional<std::size_t> acceptingLayer(const Layers& layers, const TransitionBits& transition) {
    for (std::size_t i = 0; i < layers.size(); ++i) {
        if (changes(transition, layers[i].feature)) {
            return layers[i].accepts(transition) ? std::optional(i) : std::nullopt;
        }
    }
    return std::nullopt;
}

std::vector<std::size_t> featuresOf(const Layers& layers) {
    std::vector<std::size_t> features;
    for (const auto& layer : layers) {
        for (const auto& rule : layer.rules) {
            for (const auto& demand : rule.demands()) {
                if (std::ranges::find(features, demand.feature) == features.end()) {
                    features.push_back(demand.feature);
                }
            }
        }
    }
    return features;
}

std::vector<Rule> rulesOf(const Layers& layers, const std::vector<std::size_t>& features) {
    const auto placeOf = [&](std::size_t feature) {
        return std::ranges::find(features, feature) - features.begin();
    };
    std::vector<Rule> rules;
    Rule earlierUnchanged{std::vector<Clause>(features.size())};
    for (const auto& layer : layers) {
        for (const LayerRule& own : layer.rules) {
            Rule& rule = rules.emplace_back(earlierUnchanged);
            for (const auto& demand : own.demands()) {
                narrow(rule.clauses[placeOf(demand.feature)], demand.clause);
            }
        }
        earlierUnchanged.clauses[placeOf(layer.feature)].change = Change::Same;
    }
    // As in the paper, a fall is written with its condition: {n>0} ↦ {n↓}.
    for (auto& rule : rules) {
        for (auto& clause : rule.clauses) {
            clause.before = clause.change == Change::Down ? Sign::Positive : clause.before;
        }
    }
    return rules;
}

LayerInput below(const LayerInput& input, const Layer& layer) {
    LayerInput rest{.prices = input.prices, .bad = leavingUnchanged(input.bad, layer.feature)};
    for (const auto& moves : input.examples) {
        if (std::ranges::none_of(moves, [&](const TransitionBits* move) { return layer.accepts(*move); })) {
            rest.examples.push_back(leavingUnchanged(moves, layer.feature));
        }
    }
    return rest;
}

} // namespace genex
