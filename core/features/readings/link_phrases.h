#pragma once

#include "core/features/readings/claim.h"
#include "core/features/readings/lexicon.h"
#include "core/features/readings/noun_phrase.h"

namespace genex {

/// A binary atom, or a chain of them, as one of its two objects sees it.
struct LinkPhrase {
    enum class Length : std::uint8_t { One, OneOrMore, Any };

    Wording wording;
    bool isGoal = false;
    bool isSymmetric = false;
    bool isForward = true;
    Length length = Length::One;

    /// "Whose goal is not a port", where others say "at no port".
    bool deniesWithNot() const;
    /// `possessive` is "their" if the other object is "them", and else empty.
    Modifier to(const std::string& other, bool isDenied, const std::string& possessive = {}) const;
};

/// The one atom of which a chain's step consists, if so. Null otherwise.
const Claim* onlyAtomOf(const Claim& chain, const Lore& lore);

/// Nothing unless the claim is a binary atom that makes English, or a chain of one, with the subject on one
/// side.
std::optional<LinkPhrase> linkPhraseOf(const Claim& claim, Term subject, const Lore& lore,
                                       const std::vector<Wording>& wordings);

} // namespace genex
