#pragma once

#include "core/learning/learners/regression/condition.h"

namespace genex {

/// Whether each object of the narrow types is of the wide ones.
bool isWithinTypes(const Domain& domain, const std::vector<TypeId>& narrow, const std::vector<TypeId>& wide);
bool areDisjointTypes(const Domain& domain, const std::vector<TypeId>& left,
                      const std::vector<TypeId>& right);

/// The lists are equal, term for term.
Formula equalitiesOf(std::span<const Term> left, std::span<const Term> right);
/// "Not equal", or a disjunction of those.
bool isInequality(const Formula& formula);

inline bool isTruth(const Formula& formula) {
    return formula.kind == Formula::Kind::And && formula.parts.empty();
}
inline bool isFalsehood(const Formula& formula) {
    return formula.kind == Formula::Kind::Or && formula.parts.empty();
}

/// An equivalent formula over the condition's variables. It has "not" only before atoms and "exists", no
/// "forall", nothing that the types decide, and no quantified variable that an equality fixes.
Formula simplified(const Condition& condition, const Formula& formula, bool negated = false);

} // namespace genex
