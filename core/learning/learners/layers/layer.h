#pragma once

// A layered policy is a list of layers. A layer's rules move its feature one way and leave the features of
// the earlier layers unchanged, so the policy descends a lexicographic order and must terminate.

#include "core/learning/pool/pool_table.h"

namespace genex {

/// The transitions that a stack of layers is built for, as bits over one pool.
struct LayerInput {
    std::span<const std::uint8_t> prices;
    /// For each example, its good moves. A policy needs to accept only one of them.
    std::vector<Columns> examples;
    Columns bad;
};

/// What a rule demands of one feature of the pool.
struct Demand {
    std::size_t feature = 0;
    Clause clause;

    bool isMetBy(const TransitionBits& transition) const {
        return clause.moves().has(transition.move(feature));
    }
};

struct LayerRule {
    Demand move;                   ///< Of the layer's own feature.
    std::optional<Demand> context; ///< The Boolean value of an earlier layer's feature.
    std::vector<Demand> guards;

    bool accepts(const TransitionBits& transition) const;
    /// All three, in that order.
    std::vector<Demand> demands() const;
};

inline bool changes(const TransitionBits& transition, std::size_t feature) {
    return transition.up.test(feature) || transition.down.test(feature);
}

struct Layer {
    /// A layer that was considered in this one's place.
    struct Rival {
        std::size_t feature;
        std::size_t covered;
        int cost;
    };

    enum class Origin { BestScore, Chance, EarlierStack };

    std::size_t feature = 0;
    std::vector<LayerRule> rules; ///< One, or one for each value of a context.
    std::vector<Rival> rivals;
    Origin origin = Origin::BestScore;

    bool accepts(const TransitionBits& transition) const;
    /// The feature on whose value it depends which way this one goes. A lone rule's context only guards it.
    std::optional<std::size_t> decidingContext() const;
};

using Layers = std::vector<Layer>;

double layerScore(std::size_t covered, int cost);

/// The layer that accepts a transition.
std::optional<std::size_t> acceptingLayer(const Layers& layers, const TransitionBits& transition);

/// The features that the layers read, in the order in which they first do.
std::vector<std::size_t> featuresOf(const Layers& layers);

/// Writes out the rules over the given features of the pool.
std::vector<Rule> rulesOf(const Layers& layers, const std::vector<std::size_t>& features);

/// What is left to do below some layers: the examples that they do not cover, and the transitions that leave
/// all their features unchanged.
LayerInput below(const LayerInput& input, const Layer& layer);

} // namespace genex
