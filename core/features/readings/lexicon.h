#pragma once

#include "core/features/readings/english.h"
#include "core/features/readings/lore.h"

namespace genex {

/// How a predicate is said, as guessed from its name and from what the actions do with it.
struct Wording {
    enum class Style : std::uint8_t {
        Pddl,        ///< Its name makes no English, so its atoms are shown.
        Clause,      ///< "the hand is empty"
        Adjective,   ///< "a clear block"
        Predicative, ///< "a block on the table"
        Position,    ///< "the van's cell"
        Preposition, ///< "a car at a port"
        Verb,        ///< "a hand holding a ball"
        Attribute,   ///< "a passenger whose origin is a floor"
        Step,        ///< "a cell one ‘next’ step from a cell"
    };

    Style style = Style::Pddl;
    std::string word;
    /// Of a clause, what its subject is. Of a preposition, how the subject is there: "lying", "loose".
    std::string manner;
    const Verb* verb = nullptr;
    std::size_t subject = 0; ///< The verb's argument that acts.

    bool says(std::string_view preposition) const {
        return style == Style::Preposition && manner.empty() && word == preposition;
    }
};

/// For each predicate.
std::vector<Wording> wordingsOf(const Lore& lore);

} // namespace genex
