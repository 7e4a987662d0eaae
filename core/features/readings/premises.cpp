#include "core/features/readings/premises.h"

namespace genex {

Premises Premises::with(const std::vector<Binder>& binders) const {
    Premises inner = *this;
    for (const auto& [variable, kinds] : binders) {
        inner.kinds_[variable] = kinds;
    }
    return inner;
}

void Premises::assume(const Claim& claim) {
    known_.push_back(&claim);
    for (const VariableId variable : freeVariablesOf(claim)) {
        kinds_.at(variable) &= kindsAllowedBy(claim, variable, *lore_);
    }
}

KindSet Premises::kindsOf(Term term) const {
    return term.isVariable ? kinds_.at(term.index) : lore_->kinds().ofConstant(term.index);
}

std::optional<bool> Premises::truthOf(const Claim& claim) const {
    for (const Claim* known : known_) {
        if (areAlike(*known, claim) || areOpposite(*known, claim)) {
            return known->isDenied == claim.isDenied;
        }
        if (claim.form == Claim::Form::Atom && known->is(Claim::Form::Atom) &&
            lore_->exclude({claim.symbol, claim.terms}, {known->symbol, known->terms})) {
            return claim.isDenied;
        }
    }
    for (std::size_t i = 0; claim.form == Claim::Form::Atom && i < claim.terms.size(); ++i) {
        if (!kindsOf(claim.terms[i]).intersects(lore_->mayTake({claim.symbol, i}))) {
            return claim.isDenied;
        }
    }
    if (claim.form == Claim::Form::OfKind) {
        if (const KindSet kinds = kindsOf(claim.terms[0]);
            kinds.isSubsetOf(claim.kinds) || !kinds.intersects(claim.kinds)) {
            return kinds.intersects(claim.kinds) != claim.isDenied;
        }
    }
    if (claim.form == Claim::Form::Same) {
        const Term left = claim.terms[0];
        const Term right = claim.terms[1];
        if (left == right || (!left.isVariable && !right.isVariable) ||
            !kindsOf(left).intersects(kindsOf(right))) {
            return (left == right) != claim.isDenied;
        }
    }
    return std::nullopt;
}

std::optional<Claim> Premises::equalityFor(const Claim& atom) const {
    for (const Claim* known : known_) {
        if (!known->is(Claim::Form::Atom) || known->symbol != atom.symbol) {
            continue;
        }
        if (atom.terms.size() == 1 && lore_->isUnique(atom.symbol)) {
            return sameClaim(atom.terms[0], known->terms[0]);
        }
        for (std::size_t key = 0; atom.terms.size() == 2 && key < 2; ++key) {
            if (lore_->isKey({atom.symbol, key}) && atom.terms[key] == known->terms[key]) {
                return sameClaim(atom.terms[1 - key], known->terms[1 - key]);
            }
        }
    }
    return std::nullopt;
}

KindSet kindsAllowedBy(const Claim& claim, VariableId variable, const Lore& lore) {
    using enum Claim::Form;
    KindSet kinds = claim.form == Any ? lore.kinds().none() : lore.kinds().all();
    if (claim.form == All || claim.form == Any || claim.is(Some)) {
        for (const Claim& part : claim.parts) {
            const KindSet allowed = kindsAllowedBy(part, variable, lore);
            kinds = claim.form == Any ? kinds | allowed : kinds & allowed;
        }
    }
    for (std::size_t i = 0; i < claim.terms.size(); ++i) {
        if (claim.terms[i] != Term{true, variable}) {
            continue;
        }
        if (claim.is(Atom)) {
            kinds &= lore.mayTake({claim.symbol, i});
        } else if (claim.form == OfKind) {
            kinds = claim.isDenied ? kinds - claim.kinds : claim.kinds;
        } else if (claim.is(Chain) && !claim.mayBeEmpty) {
            kinds &= claim.binders[i].kinds & kindsAllowedBy(claim.parts[0], claim.binders[i].variable, lore);
        } else if (claim.isNot(AsInGoal)) {
            kinds = lore.mayTake({claim.symbol, claim.arguments[0]}) |
                    lore.mayTake({lore.vocabulary().goalVersionOf(claim.symbol).id, claim.arguments[0]});
        }
    }
    return kinds;
}

} // namespace genex
