#include "core/features/readings/simplifier.h"

#include <numeric>

namespace genex {
namespace {

constexpr int mostRounds = 5;

bool isBound(Term term, const std::vector<Binder>& binders) {
    return term.isVariable && std::ranges::count(binders, term.index, &Binder::variable) > 0;
}

/// Replaces each bound variable that is said to equal another term.
void substituteEquals(std::vector<Binder>& binders, std::vector<Claim>& conjuncts) {
    for (Claim& equality : conjuncts) {
        for (std::size_t side = 2; equality.is(Claim::Form::Same) && side-- > 0;) {
            const Term gone = equality.terms[side];
            const Term kept = equality.terms[1 - side];
            if (gone != kept && isBound(gone, binders)) {
                const auto binder = std::ranges::find(binders, gone.index, &Binder::variable);
                equality = kindClaim(kept, binder->kinds);
                binders.erase(binder);
                std::ranges::for_each(conjuncts,
                                      [&](Claim& conjunct) { replaceVariable(conjunct, gone.index, kept); });
            }
        }
    }
}

/// Conjuncts that share a bound variable stay under one quantifier.
std::vector<Claim> independentPartsOf(Collection pool) {
    const auto conjuncts = conjunctsOf(std::move(pool.claim));
    std::vector<std::size_t> groupOf(conjuncts.size() + pool.binders.size());
    std::iota(groupOf.begin(), groupOf.end(), 0);
    for (std::size_t binder = 0; binder < pool.binders.size(); ++binder) {
        for (std::size_t i = 0; i < conjuncts.size(); ++i) {
            if (conjuncts[i].mentions(pool.binders[binder].variable)) {
                const std::size_t one = groupOf[i];
                const std::size_t other = groupOf[conjuncts.size() + binder];
                std::ranges::replace(groupOf, std::max(one, other), std::min(one, other));
            }
        }
    }
    std::map<std::size_t, Collection> groups;
    for (std::size_t i = 0; i < groupOf.size(); ++i) {
        if (i < conjuncts.size()) {
            groups[groupOf[i]].claim.parts.push_back(conjuncts[i]);
        } else {
            groups[groupOf[i]].binders.push_back(pool.binders[i - conjuncts.size()]);
        }
    }
    std::vector<Claim> parts;
    std::ranges::transform(groups, std::back_inserter(parts), [](const auto& group) {
        return someClaim(group.second.binders, allClaims(group.second.claim.parts));
    });
    return parts;
}

/// Whether knowing the variable's kind may simplify one of the conjuncts.
bool dependsOnKind(const Claim& some, VariableId variable) {
    using enum Claim::Form;
    return std::ranges::any_of(some.parts, [&](const Claim& part) {
        return (part.form == AsInGoal || part.form == Any || part.isNot(Some) || part.isNot(Atom)) &&
               part.mentions(variable);
    });
}

} // namespace

Claim Simplifier::simplified(Claim claim, const Premises& premises) {
    using enum Claim::Form;
    if (--effortLeft_ < 0 || claim.isTrue() || claim.isFalse()) {
        return claim;
    }
    if (const auto known = premises.truthOf(claim)) {
        return truth(*known);
    }
    if (claim.isDenied || claim.form == Any) {
        return denied(simplified(denied(std::move(claim)), premises));
    }
    switch (claim.form) {
    case All:
    case Some: return simplifiedSome({std::move(claim.binders), allClaims(std::move(claim.parts))}, premises);
    case AsInGoal: return simplifiedAsInGoal(claim, premises);
    case Chain:
    case Nearer: return simplifiedChain(std::move(claim), premises);
    case OfKind: return kindClaim(claim.terms[0], claim.kinds & premises.kindsOf(claim.terms[0]));
    case Any:
    case Atom:
    case Same:
    case Route: break;
    }
    return claim;
}

Claim Simplifier::someAtom(Seat seat, Term object) {
    std::vector<Binder> others;
    std::vector<Term> terms;
    for (std::size_t i = 0; i < lore_.vocabulary()[seat.symbol].arity; ++i) {
        if (i != seat.argument) {
            others.push_back({next_++, lore_.mayTake({seat.symbol, i})});
        }
        terms.push_back(i == seat.argument ? object : variableTerm(others.back().variable));
    }
    return someClaim(others, atomClaim(seat.symbol, terms));
}

Claim Simplifier::simplifiedAsInGoal(const Claim& claim, const Premises& premises) {
    const Seat now{claim.symbol, claim.arguments[0]};
    const Seat wanted{lore_.vocabulary().goalVersionOf(claim.symbol).id, claim.arguments[0]};
    const KindSet kinds = premises.kindsOf(claim.terms[0]);
    if (!kinds.intersects(lore_.mayTake(wanted)) || !kinds.intersects(lore_.mayTake(now))) {
        return simplified(denied(anyClaim({someAtom(now, claim.terms[0]), someAtom(wanted, claim.terms[0])})),
                          premises);
    }
    if (lore_.isKey(now) && lore_.isKey(wanted) &&
        kinds.isSubsetOf(lore_.alwaysTakes(now) | lore_.alwaysTakes(wanted))) {
        Claim both = someAtom(now, claim.terms[0]);
        both.parts.push_back(atomClaim(wanted.symbol, both.parts[0].terms));
        return simplified(both, premises);
    }
    return claim;
}

Claim Simplifier::simplifiedChain(Claim chain, const Premises& premises) {
    Collection step = simplified(Collection{chain.binders, chain.parts[0]}, Premises(lore_));
    if (chain.form == Claim::Form::Nearer) {
        chain.parts = {
            allClaims({kindClaim(variableTerm(step.binders[0].variable), step.binders[0].kinds),
                       kindClaim(variableTerm(step.binders[1].variable), step.binders[1].kinds), step.claim}),
            simplified(chain.parts[1], Premises(lore_).with(chain.binders))};
        return chain;
    }
    const Claim none = chain.mayBeEmpty ? sameClaim(chain.terms[0], chain.terms[1]) : truth(false);
    if (step.claim.isFalse() || !premises.kindsOf(chain.terms[0]).intersects(step.binders[0].kinds) ||
        !premises.kindsOf(chain.terms[1]).intersects(step.binders[1].kinds)) {
        return simplified(none, premises);
    }
    if (!step.binders[0].kinds.intersects(step.binders[1].kinds)) {
        return simplified(anyClaim({none, between(step, chain.terms[0], chain.terms[1])}), premises);
    }
    chain.binders = std::move(step.binders);
    chain.parts = {std::move(step.claim)};
    return chain;
}

/// Opens the quantifiers among the conjuncts. Their variables are renamed, as two of them may be copies of
/// one.
void Simplifier::hoist(std::vector<Binder>& binders, std::vector<Claim>& conjuncts) {
    std::vector<Claim> opened;
    for (Claim& conjunct : conjuncts) {
        if (!conjunct.is(Claim::Form::Some) && conjunct.form != Claim::Form::All) {
            opened.push_back(std::move(conjunct));
            continue;
        }
        for (const auto& [variable, kinds] : conjunct.binders) {
            binders.push_back({next_++, kinds});
            replaceVariable(conjunct, variable, variableTerm(binders.back().variable));
        }
        hoist(binders, conjunct.parts);
        std::ranges::move(conjunct.parts, std::back_inserter(opened));
    }
    conjuncts = std::move(opened);
}

/// Simplifies each conjunct by all the others. Returns whether any has changed.
bool Simplifier::tighten(std::vector<Binder>& binders, std::vector<Claim>& conjuncts,
                         const Premises& premises) {
    for (auto& [variable, kinds] : binders) {
        for (const Claim& conjunct : conjuncts) {
            kinds &= kindsAllowedBy(conjunct, variable, lore_);
        }
        if (kinds.none()) {
            conjuncts = {truth(false)};
            return false;
        }
    }
    bool hasChanged = false;
    for (Claim& conjunct : conjuncts) {
        Premises others = premises.with(binders);
        for (const Claim& other : conjuncts) {
            if (&other != &conjunct) {
                others.assume(other);
            }
        }
        Claim next = simplified(conjunct, others);
        if (const auto equality = next.is(Claim::Form::Atom) ? others.equalityFor(next) : std::nullopt;
            equality && std::ranges::any_of(binders, [&](const Binder& binder) {
                return equality->mentions(binder.variable);
            })) {
            next = *equality;
        }
        hasChanged = hasChanged || !areAlike(next, conjunct);
        conjunct = std::move(next);
    }
    conjuncts = conjunctsOf(allClaims(std::move(conjuncts)));
    return hasChanged;
}

/// Drops each variable that is sure to have a value, with the one atom that asks for it.
void Simplifier::dropIdle(std::vector<Binder>& binders, std::vector<Claim>& conjuncts,
                          const Premises& premises) const {
    const Premises inner = premises.with(binders);
    const auto isSure = [&](const Claim& atom, const Binder& binder) {
        const std::size_t own =
            std::ranges::find(atom.terms, variableTerm(binder.variable)) - atom.terms.begin();
        if (!atom.is(Claim::Form::Atom) || !lore_.mayTake({atom.symbol, own}).isSubsetOf(binder.kinds)) {
            return false;
        }
        return atom.terms.size() == 1 ? lore_.isNeverEmpty(atom.symbol)
                                      : atom.terms.size() == 2 && atom.terms[0] != atom.terms[1] &&
                                            inner.kindsOf(atom.terms[1 - own])
                                                .isSubsetOf(lore_.alwaysTakes({atom.symbol, 1 - own}));
    };
    for (std::size_t i = binders.size(); i-- > 0;) {
        const auto uses = [&](const Claim& conjunct) { return conjunct.mentions(binders[i].variable); };
        const auto count = std::ranges::count_if(conjuncts, uses);
        if (count == 0 ? lore_.kinds().isInEveryProblem(binders[i].kinds)
                       : count == 1 && isSure(*std::ranges::find_if(conjuncts, uses), binders[i])) {
            std::erase_if(conjuncts, uses);
            binders.erase(binders.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
}

/// Drops each denied atom whose truth would contradict the rest.
void Simplifier::dropImplied(Collection& pool, const Premises& premises) {
    if (isProbing_ || pool.binders.empty() || pool.claim.form != Claim::Form::All) {
        return;
    }
    isProbing_ = true;
    for (std::size_t i = pool.claim.parts.size(); i-- > 0;) {
        if (pool.claim.parts[i].isNot(Claim::Form::Atom)) {
            Collection probe = pool;
            probe.claim.parts[i].isDenied = false;
            if (simplifiedSome(probe, premises).isFalse()) {
                pool.claim.parts[i] = truth(true);
            }
        }
    }
    pool.claim = allClaims(std::move(pool.claim.parts));
    isProbing_ = false;
}

Claim Simplifier::simplifiedSome(Collection pool, const Premises& premises) {
    auto conjuncts = conjunctsOf(std::move(pool.claim));
    for (int round = 0; round < mostRounds; ++round) {
        hoist(pool.binders, conjuncts);
        substituteEquals(pool.binders, conjuncts);
        if (!tighten(pool.binders, conjuncts, premises)) {
            break;
        }
    }
    hoist(pool.binders, conjuncts);
    dropIdle(pool.binders, conjuncts, premises);
    pool.claim = allClaims(std::move(conjuncts));
    if (pool.claim.isFalse()) {
        return pool.claim;
    }
    dropImplied(pool, premises);
    auto groups = independentPartsOf(std::move(pool));
    std::ranges::for_each(groups, [&](Claim& group) { group = splitByKind(std::move(group), premises); });
    return allClaims(std::move(groups));
}

Claim Simplifier::splitByKind(Claim some, const Premises& premises) {
    for (std::size_t i = 0; some.is(Claim::Form::Some) && !isProbing_ && i < some.binders.size(); ++i) {
        if (some.binders[i].kinds.count() < 2 || !dependsOnKind(some, some.binders[i].variable)) {
            continue;
        }
        const auto cases = byKind({some.binders, allClaims(some.parts)}, i, premises);
        if (cases.size() != 1 || cases[0].binders[i].kinds != some.binders[i].kinds) {
            std::vector<Claim> options;
            std::ranges::transform(cases, std::back_inserter(options), [&](const Collection& each) {
                return simplified(someClaim(each.binders, each.claim), premises);
            });
            return anyClaim(std::move(options));
        }
    }
    return some;
}

Collection Simplifier::simplified(Collection collection, const Premises& premises) {
    for (int round = 0; round < 2; ++round) {
        for (auto& [variable, kinds] : collection.binders) {
            kinds &= kindsAllowedBy(collection.claim, variable, lore_);
        }
        const bool isEmpty =
            std::ranges::any_of(collection.binders, [](const Binder& binder) { return binder.kinds.none(); });
        collection.claim = isEmpty
                               ? truth(false)
                               : simplified(std::move(collection.claim), premises.with(collection.binders));
    }
    return collection;
}

std::vector<Collection> Simplifier::byKind(const Collection& collection, std::size_t binder,
                                           const Premises& premises) {
    Collection whole = simplified(collection, premises);
    std::vector<Collection> cases;
    for (const std::size_t kind : whole.binders[binder].kinds.indices()) {
        Collection one = whole;
        one.binders[binder].kinds = lore_.kinds().only(kind);
        one.claim = simplified(one.claim, premises.with(one.binders));
        const auto like = std::ranges::find_if(
            cases, [&](const Collection& other) { return areAlike(other.claim, one.claim); });
        if (like != cases.end()) {
            like->binders[binder].kinds.set(kind);
        } else if (!one.claim.isFalse()) {
            cases.push_back(std::move(one));
        }
    }
    // The kinds that always or never belong are set apart in any case, and the rest may stay together.
    const auto trivial =
        std::ranges::stable_partition(cases, [](const Collection& each) { return !each.claim.isTrue(); });
    int weightApart = 0;
    whole.binders[binder].kinds = lore_.kinds().none();
    std::for_each(cases.begin(), trivial.begin(), [&](const Collection& each) {
        whole.binders[binder].kinds |= each.binders[binder].kinds;
        weightApart += each.claim.weight() + 1;
    });
    if (trivial.begin() - cases.begin() > 1) {
        if (whole = simplified(whole, premises); 3 * whole.claim.weight() < 2 * weightApart) {
            cases.insert(cases.erase(cases.begin(), trivial.begin()), whole);
        }
    }
    return cases;
}

/// "Aboard", for "at no port".
std::optional<Claim> Simplifier::alternativeTo(const Claim& denial, const Premises& premises) {
    const Claim& atom =
        denial.form == Claim::Form::Some && denial.parts.size() == 1 ? denial.parts[0] : denial;
    if (atom.form != Claim::Form::Atom || (&atom != &denial && atom.isDenied) ||
        atom.terms.size() != denial.binders.size() + 1) {
        return std::nullopt;
    }
    for (std::size_t i = 0; i < atom.terms.size(); ++i) {
        const Seat seat{atom.symbol, i};
        if (!isBound(atom.terms[i], denial.binders) && areOpposite(denial, someAtom(seat, atom.terms[i]))) {
            const auto other = lore_.alternativeTo(seat, premises.kindsOf(atom.terms[i]));
            if (other && lore_.vocabulary()[other->symbol].arity <= atom.terms.size()) {
                return someAtom(*other, atom.terms[i]);
            }
        }
    }
    return std::nullopt;
}

Claim Simplifier::affirmed(Claim claim, const Premises& premises) {
    using enum Claim::Form;
    if (claim.isDenied) {
        if (auto alternative = alternativeTo(claim, premises)) {
            return *alternative;
        }
    }
    // "Not at a port that is not its goal" is "at its goal, or at no port".
    if (claim.isNot(Some) && claim.binders.size() == 1 && claim.parts.size() == 2) {
        const std::size_t link = claim.parts[0].is(Atom) ? 0 : 1;
        const Claim atom = claim.parts[link];
        const Claim rest = claim.parts[1 - link];
        const Term bound = variableTerm(claim.binders[0].variable);
        if (atom.is(Atom) && atom.terms.size() == 2 && std::ranges::count(atom.terms, bound) == 1 &&
            rest.isDenied && lore_.isKey({atom.symbol, atom.terms[0] == bound ? 1U : 0U})) {
            return affirmed(
                anyClaim({simplified(someClaim(claim.binders, allClaims({atom, denied(rest)})), premises),
                          simplified(denied(someClaim(claim.binders, atom)), premises)}),
                premises);
        }
    }
    if (claim.form == All || claim.form == Any || claim.form == Some) {
        const Premises inner = premises.with(claim.binders);
        std::ranges::for_each(claim.parts, [&](Claim& part) { part = affirmed(std::move(part), inner); });
        if (claim.form == Any) {
            return anyClaim(std::move(claim.parts));
        }
        claim.parts = conjunctsOf(allClaims(std::move(claim.parts)));
    }
    return claim;
}

} // namespace genex
