#include "core/features/readings/meaning.h"
#include "core/features/readings/simplifier.h"

namespace genex {
namespace {

void quantify(Collection& collection, VariableId variable) {
    const auto binder = std::ranges::find(collection.binders, variable, &Binder::variable);
    collection.claim = someClaim({*binder}, std::move(collection.claim));
    collection.binders.erase(binder);
}

void keepEndsOnly(Collection& collection, const Claim& way) {
    for (const Binder& binder : std::vector(collection.binders)) {
        if (!way.mentions(binder.variable)) {
            quantify(collection, binder.variable);
        }
    }
}

/// Whether the one term fixes the other, by a chain of atoms with keys.
bool determines(Term one, Term other, std::vector<Claim> atoms, const Lore& lore) {
    while (one != other && !atoms.empty()) {
        const auto link = std::ranges::find_if(
            atoms, [&](const Claim& atom) { return std::ranges::count(atom.terms, one) > 0; });
        if (link == atoms.end()) {
            return false;
        }
        const Claim atom = std::move(*link);
        atoms.erase(link);
        const std::size_t key = atom.terms[0] == one ? 0 : 1;
        if ((atom.form == Claim::Form::Same || lore.isKey({atom.symbol, key})) &&
            determines(atom.terms[1 - key], other, atoms, lore)) {
            return true;
        }
    }
    return one == other;
}

void addLinks(const Claim& claim, std::vector<Claim>& links) {
    if (claim.form == Claim::Form::All || claim.is(Claim::Form::Some)) {
        std::ranges::for_each(claim.parts, [&](const Claim& part) { addLinks(part, links); });
    } else if (claim.terms.size() == 2 && (claim.is(Claim::Form::Atom) || claim.is(Claim::Form::Same))) {
        links.push_back(claim);
    }
}

/// There are as many pairs of a car and its port as there are cars at a port.
void dropDetermined(Collection& counted, const Lore& lore) {
    std::vector<Claim> links;
    addLinks(counted.claim, links);
    for (std::size_t i = counted.binders.size(); i-- > 0;) {
        const VariableId variable = counted.binders[i].variable;
        if (std::ranges::any_of(counted.binders, [&](const Binder& other) {
                return other.variable != variable &&
                       determines(variableTerm(other.variable), variableTerm(variable), links, lore);
            })) {
            quantify(counted, variable);
        }
    }
}

/// A way whose steps cannot follow each other is 0 or 1 long, and is better told as two cases.
void simplifySteps(Meaning& meaning, Simplifier& simplifier, const Lore& lore) {
    Claim& way = meaning.way;
    const Collection step = simplifier.simplified(Collection{way.binders, way.parts[0]}, Premises(lore));
    way.binders = step.binders;
    way.parts = {step.claim};
    if (meaning.form != Meaning::Form::Least) {
        return;
    }
    Collection& ends = meaning.parts[0];
    if (step.claim.isFalse() || !step.binders[0].kinds.intersects(step.binders[1].kinds)) {
        const auto rung = [&](const Claim& link) {
            return Collection{{}, someClaim(ends.binders, allClaims({ends.claim, link}))};
        };
        meaning.parts = {rung(sameClaim(way.terms[0], way.terms[1])),
                         rung(between(step, way.terms[0], way.terms[1]))};
        meaning.form = Meaning::Form::Ladder;
        return;
    }
    // Each end takes a step, or else is the other end.
    ends = simplifier.simplified(ends, Premises(lore));
    const auto from = std::ranges::find(ends.binders, way.terms[0].index, &Binder::variable);
    const auto to = std::ranges::find(ends.binders, way.terms[1].index, &Binder::variable);
    from->kinds &= step.binders[0].kinds | to->kinds;
    to->kinds &= step.binders[1].kinds | from->kinds;
}

} // namespace

Claim between(const Collection& pairs, Term first, Term second) {
    Claim claim = pairs.claim;
    replaceVariable(claim, pairs.binders[0].variable, first);
    replaceVariable(claim, pairs.binders[1].variable, second);
    return allClaims(
        {kindClaim(first, pairs.binders[0].kinds), kindClaim(second, pairs.binders[1].kinds), claim});
}

Meaning plainMeaningOf(const Expression& feature, const Lore& lore) {
    Meaning meaning = literalMeaningOf(feature, lore);
    Simplifier simplifier(lore, meaning.variableCount);
    Premises premises(lore);
    if (meaning.way.form == Claim::Form::Chain) {
        simplifySteps(meaning, simplifier, lore);
    }
    if (meaning.form == Meaning::Form::Count && !meaning.parts[0].binders.empty()) {
        Collection counted = simplifier.simplified(meaning.parts[0], premises);
        dropDetermined(counted, lore);
        meaning.parts = simplifier.byKind(counted, 0, premises);
    } else if (meaning.form == Meaning::Form::Least) {
        keepEndsOnly(meaning.parts[0], meaning.way);
    }
    for (Collection& part : meaning.parts) {
        part = simplifier.simplified(part, premises);
        part.claim = simplifier.affirmed(part.claim, premises.with(part.binders));
        if (meaning.form == Meaning::Form::Sum) {
            premises = premises.with(part.binders);
        }
    }
    return meaning;
}

} // namespace genex
