#include "core/analysis/invariant_proof.h"

#include <map>

namespace genex {
namespace {

bool isPaidFor(const Invariant& invariant, const LiftedEffect& effect, const LiftedAtom& added) {
    const auto key = invariant.partOf(added.predicate)->keyOf(added);
    return std::ranges::any_of(effect.deleted, [&](const LiftedAtom& deleted) {
        const auto* part = invariant.partOf(deleted.predicate);
        return part && part->keyOf(deleted) == key && isAmong(deleted, effect.required);
    });
}

/// Terms that are supposed to be equal.
class Equalities {
public:
    /// Returns false if that would equate two constants.
    bool equate(Term left, Term right) {
        left = resolved(left);
        right = resolved(right);
        if (left != right) {
            replacements_[left.isVariable ? left : right] = left.isVariable ? right : left;
        }
        return left == right || left.isVariable || right.isVariable;
    }

    bool areEqual(const std::vector<Term>& left, const std::vector<Term>& right) const {
        return std::ranges::equal(left, right,
                                  [&](Term one, Term other) { return resolved(one) == resolved(other); });
    }

private:
    Term resolved(Term term) const {
        const auto found = replacements_.find(term);
        return found == replacements_.end() ? term : resolved(found->second);
    }

    std::map<Term, Term> replacements_;
};

bool isRuledOut(const Invariant& invariant, const LiftedEffect& always, const Equalities& equalities) {
    for (const Formula* conjunct : always.conjuncts) {
        if (conjunct->kind == Formula::Kind::Not && conjunct->parts[0].kind == Formula::Kind::Equal &&
            equalities.areEqual({conjunct->parts[0].terms[0]}, {conjunct->parts[0].terms[1]})) {
            return true;
        }
    }
    for (const LiftedAtom& one : always.required) {
        for (const LiftedAtom& other : always.required) {
            const auto* first = invariant.partOf(one.predicate);
            const auto* second = invariant.partOf(other.predicate);
            if (first && second && first != second &&
                equalities.areEqual(first->keyOf(one), second->keyOf(other))) {
                return true;
            }
        }
    }
    return false;
}

bool canShareKey(const Invariant& invariant, const LiftedEffect& always, const LiftedAtom& one,
                 const LiftedAtom& other) {
    Equalities equalities;
    const auto equate = [&](Term left, Term right) { return equalities.equate(left, right); };
    return std::ranges::equal(invariant.partOf(one.predicate)->keyOf(one),
                              invariant.partOf(other.predicate)->keyOf(other), equate) &&
           (one.predicate != other.predicate || !equalities.areEqual(one.terms, other.terms)) &&
           !isRuledOut(invariant, always, equalities);
}

bool canAddTwice(const Invariant& invariant, const LiftedEffect& always, const std::vector<LiftedAtom>& adds,
                 std::size_t parameters) {
    for (std::size_t i = 0; i < adds.size(); ++i) {
        // An atom with a quantified variable stands for many. Alone, they differ in their keys if the key has
        // it.
        const auto key = invariant.partOf(adds[i].predicate)->keyOf(adds[i]);
        for (const Term term : adds[i].terms) {
            if (term.isVariable && term.index >= parameters &&
                (adds.size() > 1 || std::ranges::find(key, term) == key.end())) {
                return true;
            }
        }
        for (std::size_t j = 0; j < i; ++j) {
            if (canShareKey(invariant, always, adds[i], adds[j])) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

bool isInductive(const Invariant& invariant, const Domain& domain, const std::vector<LiftedEffect>& effects) {
    // A schema's effects stand together, with the unconditional one first.
    for (auto always = effects.begin(); always != effects.end();) {
        const auto end = std::find_if(always, effects.end(), [&](const LiftedEffect& effect) {
            return effect.schema != always->schema;
        });
        std::vector<LiftedAtom> adds;
        for (auto effect = always; effect != end; ++effect) {
            for (const auto* atoms : {&effect->added, &effect->restored}) {
                for (const LiftedAtom& atom : *atoms) {
                    if (!invariant.partOf(atom.predicate)) {
                        continue;
                    }
                    if (atoms == &effect->added && !isPaidFor(invariant, *effect, atom)) {
                        return false;
                    }
                    if (!isAmong(atom, adds)) {
                        adds.push_back(atom);
                    }
                }
            }
        }
        if (canAddTwice(invariant, *always, adds, domain.actions[always->schema].parameterCount)) {
            return false;
        }
        always = end;
    }
    return true;
}

} // namespace genex
