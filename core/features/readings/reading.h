#pragma once

#include "core/features/readings/lexicon.h"
#include "core/features/readings/meaning.h"

namespace genex {

/// A reading has no more words than this, if it can be said so without loss.
inline constexpr std::size_t comfortableWords = 30;

/// A feature in words. The phrases are for rules, and are empty where its name must do.
struct Reading {
    std::string sentence; ///< "the number of parcels that are not at their goal"
    std::string name;     ///< "parcels-not-at-goal", which a policy file can hold.
    std::string lowering; ///< "to leave fewer parcels not at their goal", "toward the nearest parcel"
    std::string raising;
    std::string ifZero; ///< "there are no parcels not at their goal"
    std::string ifPositive;
    /// How hard it is to take in. Counting whole kinds and jumping to ∞ cost more than their words.
    int burden = 0;
};

Reading readingOf(const Meaning& meaning, const Lore& lore, const std::vector<Wording>& wordings);

} // namespace genex
