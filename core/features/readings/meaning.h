#pragma once

#include "core/features/expression.h"
#include "core/features/readings/claim.h"
#include "core/features/readings/lore.h"

namespace genex {

/// The values of the binders for which the claim holds.
struct Collection {
    std::vector<Binder> binders;
    Claim claim;
};

/// The claim of a collection of pairs, about two other terms.
Claim between(const Collection& pairs, Term first, Term second);

/// What a feature computes, from which its reading is made.
struct Meaning {
    enum class Form : std::uint8_t {
        Whether, ///< The one part, which has no binders, holds.
        Count,   ///< The sum of the sizes of the parts.
        Ladder,  ///< The index of the first part that holds, or ∞. They have no binders.
        Least,   ///< The length of the shortest way over the one part, or ∞.
        Sum,     ///< Over the first part, of the shortest way over the second.
    };

    Form form = Form::Whether;
    std::vector<Collection> parts;
    Claim way;                     ///< A route, or a chain that may be empty.
    bool isInfiniteIfNone = false; ///< Of a sum.
    VariableId variableCount = 0;
};

/// Constructor by constructor, with no simplification.
Meaning literalMeaningOf(const Expression& feature, const Lore& lore);

/// One with the same value in every state of which the lore is true, and that is easier to say.
Meaning plainMeaningOf(const Expression& feature, const Lore& lore);

} // namespace genex
