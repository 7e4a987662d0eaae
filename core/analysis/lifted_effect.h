#pragma once

#include "core/planning/task.h"

namespace genex {

/// A predicate and one of its arguments.
struct Slot {
    PredicateId predicate = 0;
    std::size_t argument = 0;

    auto operator<=>(const Slot&) const = default;
};

struct LiftedAtom {
    PredicateId predicate = 0;
    std::vector<Term> terms;

    bool mentions(Term term) const { return std::ranges::find(terms, term) != terms.end(); }
    bool operator==(const LiftedAtom&) const = default;
};

/// What a schema always does, or that together with one of its conditional effects. So the analysis sees ADL
/// as it sees STRIPS. It points into the domain.
struct LiftedEffect {
    std::uint32_t schema = 0;
    std::vector<const Formula*> conjuncts; ///< Of the precondition and of the effect's condition.
    std::vector<LiftedAtom> required;      ///< The conjuncts that are atoms.
    std::vector<LiftedAtom> added;
    std::vector<LiftedAtom> deleted;
    std::vector<LiftedAtom>
        restored; ///< Required and added, which changes nothing. They are in neither list above.
};

std::vector<LiftedEffect> liftedEffects(const Domain& domain);

/// Those with an effect that adds, or that deletes, an atom of the predicate.
std::vector<std::uint32_t> schemasThatChange(const Domain& domain, PredicateId predicate, bool adds);

inline bool isQuantified(const Domain& domain, const LiftedEffect& effect, Term term) {
    return term.isVariable && term.index >= domain.actions[effect.schema].parameterCount;
}

inline bool isAmong(const LiftedAtom& atom, const std::vector<LiftedAtom>& atoms) {
    return std::ranges::find(atoms, atom) != atoms.end();
}

} // namespace genex
