#include "core/features/readings/claim.h"

#include <numeric>

namespace genex {
namespace {

Claim junctionOf(Claim::Form form, std::vector<Claim> parts) {
    Claim junction{.form = form};
    for (Claim& part : parts) {
        if (part.form == form) {
            std::ranges::move(part.parts, std::back_inserter(junction.parts));
        } else if (part.isTrue() || part.isFalse()) {
            return std::move(part);
        } else {
            junction.parts.push_back(std::move(part));
        }
    }
    return junction.parts.size() == 1 ? std::move(junction.parts[0]) : std::move(junction);
}

using BoundPairs = std::vector<std::pair<Term, Term>>;

bool haveOneBody(const Claim& one, const Claim& other, BoundPairs bound) {
    if (std::tie(one.form, one.mayBeEmpty, one.symbol, one.arguments, one.kinds, one.schemas) !=
            std::tie(other.form, other.mayBeEmpty, other.symbol, other.arguments, other.kinds,
                     other.schemas) ||
        !std::ranges::equal(one.binders, other.binders, {}, &Binder::kinds, &Binder::kinds)) {
        return false;
    }
    for (std::size_t i = 0; i < one.binders.size(); ++i) {
        bound.emplace(bound.begin(), Term{true, one.binders[i].variable},
                      Term{true, other.binders[i].variable});
    }
    const auto correspond = [&](Term left, Term right) {
        const auto pair = std::ranges::find_if(
            bound, [&](const auto& each) { return each.first == left || each.second == right; });
        return pair == bound.end() ? left == right : *pair == std::pair(left, right);
    };
    return std::ranges::equal(one.terms, other.terms, correspond) &&
           std::ranges::equal(one.parts, other.parts, [&](const Claim& left, const Claim& right) {
               return left.isDenied == right.isDenied && haveOneBody(left, right, bound);
           });
}

} // namespace

bool Claim::mentions(VariableId variable) const {
    return std::ranges::count(terms, Term{true, variable}) > 0 ||
           std::ranges::any_of(parts, [&](const Claim& part) { return part.mentions(variable); });
}

int Claim::weight() const {
    const int own = form == Form::AsInGoal                    ? 7
                    : form == Form::OfKind                    ? 6
                    : form == Form::All || form == Form::Some ? 0
                                                              : 2;
    const int inner = std::accumulate(parts.begin(), parts.end(), 0,
                                      [](int sum, const Claim& part) { return sum + part.weight(); });
    return own + inner + (isDenied ? 1 : 0);
}

Claim truth(bool holds) {
    return {.form = holds ? Claim::Form::All : Claim::Form::Any};
}

Claim atomClaim(std::uint32_t symbol, std::vector<Term> terms) {
    return {.form = Claim::Form::Atom, .symbol = symbol, .terms = std::move(terms)};
}

Claim sameClaim(Term left, Term right) {
    return {.form = Claim::Form::Same, .terms = {std::min(left, right), std::max(left, right)}};
}

Claim kindClaim(Term term, KindSet kinds) {
    return {.form = Claim::Form::OfKind, .terms = {term}, .kinds = std::move(kinds)};
}

Claim denied(Claim claim) {
    if (claim.form != Claim::Form::All && claim.form != Claim::Form::Any) {
        claim.isDenied = !claim.isDenied;
        return claim;
    }
    claim.form = claim.form == Claim::Form::All ? Claim::Form::Any : Claim::Form::All;
    std::ranges::for_each(claim.parts, [](Claim& part) { part = denied(std::move(part)); });
    return claim;
}

Claim allClaims(std::vector<Claim> parts) {
    return junctionOf(Claim::Form::All, std::move(parts));
}

Claim anyClaim(std::vector<Claim> parts) {
    return junctionOf(Claim::Form::Any, std::move(parts));
}

Claim someClaim(std::vector<Binder> binders, Claim body) {
    if (binders.empty() || body.isFalse()) {
        return body;
    }
    return {.form = Claim::Form::Some, .binders = std::move(binders), .parts = conjunctsOf(std::move(body))};
}

std::vector<Claim> conjunctsOf(Claim claim) {
    return claim.form == Claim::Form::All ? std::move(claim.parts) : std::vector{std::move(claim)};
}

void replaceVariable(Claim& claim, VariableId variable, Term by) {
    std::ranges::replace(claim.terms, Term{true, variable}, by);
    if (claim.form == Claim::Form::Same) {
        std::ranges::sort(claim.terms);
    }
    std::ranges::for_each(claim.parts, [&](Claim& part) { replaceVariable(part, variable, by); });
}

std::vector<VariableId> freeVariablesOf(const Claim& claim) {
    std::vector<VariableId> variables;
    const auto add = [&](VariableId variable) {
        if (std::ranges::count(variables, variable) == 0 &&
            std::ranges::count(claim.binders, variable, &Binder::variable) == 0) {
            variables.push_back(variable);
        }
    };
    for (const Term term : claim.terms) {
        if (term.isVariable) {
            add(term.index);
        }
    }
    std::ranges::for_each(claim.parts,
                          [&](const Claim& part) { std::ranges::for_each(freeVariablesOf(part), add); });
    return variables;
}

bool areAlike(const Claim& one, const Claim& other) {
    return one.isDenied == other.isDenied && haveOneBody(one, other, {});
}

bool areOpposite(const Claim& one, const Claim& other) {
    return one.isDenied != other.isDenied && haveOneBody(one, other, {});
}

} // namespace genex
