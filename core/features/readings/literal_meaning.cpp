#include "core/features/readings/meaning.h"

namespace genex {
namespace {

Term termOf(const Binder& binder) {
    return variableTerm(binder.variable);
}

class Translator {
public:
    explicit Translator(const Lore& lore) : lore_(lore) {}

    VariableId variableCount() const { return next_; }

    Meaning ofFeature(const Expression& feature) {
        using enum Constructor;
        const auto& operands = feature.operands;
        const auto whether = [](Claim claim) { return Meaning{.parts = {{{}, std::move(claim)}}}; };
        switch (feature.constructor) {
        case Nullary: return whether(someAtom(feature.symbol, {}));
        case Count: {
            const auto members = membersOf(operands[0]);
            return {.form = Meaning::Form::Count, .parts = {{members, within(operands[0], members)}}};
        }
        case Empty:
        case Inclusion: {
            const auto members = membersOf(operands[0]);
            return whether(denied(someClaim(
                members,
                allClaims({within(operands[0], members),
                           operands.size() > 1 ? denied(within(operands[1], members)) : truth(true)}))));
        }
        case Distance:
        case DistanceSum:
        case RoleDistance:
        case RoleDistanceSum: return ofDistance(feature);
        case GENEX_QUERIES:
        case GENEX_CONCEPTS:
        case GENEX_ROLES:
        case GENEX_DISTANCE_TABLES: break;
        }
        failOnWrongSort(feature.constructor);
    }

    Meaning ofQuery(const FeatureQuery& query) {
        renamed_.resize(query.variables.size());
        Collection all{bindersOf(query, query.declared), {}};
        all.claim = ofFormula(query, query.formula);
        const Claim way = query.route ? ofFormula(query, *query.route) : Claim();
        switch (query.kind) {
        case FeatureQuery::Kind::Exists: return {.parts = {{{}, someClaim(all.binders, all.claim)}}};
        case FeatureQuery::Kind::Count: return {.form = Meaning::Form::Count, .parts = {all}};
        case FeatureQuery::Kind::Nearest: return {.form = Meaning::Form::Least, .parts = {all}, .way = way};
        case FeatureQuery::Kind::Total: break;
        }
        return {.form = Meaning::Form::Sum, .parts = {all, {}}, .way = way};
    }

private:
    Binder fresh() { return {next_++, lore_.kinds().all()}; }

    std::vector<Binder> membersOf(const Expression& set) {
        return set.sort() == Sort::Role ? std::vector{fresh(), fresh()} : std::vector{fresh()};
    }

    Claim within(const Expression& set, const std::vector<Binder>& members) {
        return members.size() == 1 ? ofConcept(set, termOf(members[0]))
                                   : ofRole(set, termOf(members[0]), termOf(members[1]));
    }

    Meaning ofDistance(const Expression& feature) {
        const auto& operands = feature.operands;
        const Binder from = fresh();
        const Binder to = fresh();
        Collection starts{{from}, {}};
        Collection ends{{to}, {}};
        if (operands[0].sort() == Sort::Role) {
            const Binder owner = fresh();
            starts = {{owner, from}, within(operands[0], {owner, from})};
            ends.claim = within(operands[2], {owner, to});
        } else {
            starts.claim = within(operands[0], {from});
            ends.claim = within(operands[2], {to});
        }
        Meaning meaning{.form = Meaning::Form::Sum,
                        .parts = {starts, ends},
                        .way = chain(operands[1], termOf(from), termOf(to), true),
                        .isInfiniteIfNone = true};
        if (feature.constructor == Constructor::DistanceSum) {
            meaning.parts = {ends, starts};
        } else if (feature.constructor != Constructor::RoleDistanceSum) {
            starts.binders.push_back(to);
            meaning.form = Meaning::Form::Least;
            meaning.parts = {{starts.binders, allClaims({starts.claim, ends.claim})}};
        }
        return meaning;
    }

    /// The arguments that are not given may be anything.
    Claim someAtom(const Symbol& symbol, const std::vector<std::pair<std::size_t, Term>>& given) {
        std::vector<Binder> others;
        std::vector<Term> terms;
        std::vector<Claim> parts;
        for (std::size_t i = 0; i < symbol.arity; ++i) {
            const auto found = std::ranges::find(given, i, &std::pair<std::size_t, Term>::first);
            terms.push_back(found == given.end() ? termOf(others.emplace_back(fresh())) : found->second);
        }
        if (given.size() == 2 && given[0].first == given[1].first) {
            parts.push_back(sameClaim(given[0].second, given[1].second));
        }
        const KindSet* kinds = lore_.kinds().under(symbol);
        parts.push_back(kinds                                   ? kindClaim(terms[0], *kinds)
                        : symbol.kind == Symbol::Kind::Constant ? sameClaim(terms[0], {false, symbol.index})
                                                                : atomClaim(symbol.id, terms));
        return someClaim(others, allClaims(parts));
    }

    Claim beyond(const Expression& role, const Expression& other, Term object) {
        const Binder next = fresh();
        return someClaim({next}, allClaims({ofRole(role, object, termOf(next)),
                                            denied(ofRole(other, object, termOf(next)))}));
    }

    Claim ofEqual(const Expression& one, const Expression& other, Term object) {
        if (one.constructor == Constructor::RolePrimitive &&
            other.constructor == Constructor::RolePrimitive && one.symbol.index == other.symbol.index &&
            one.symbol != other.symbol && one.positions == other.positions &&
            one.positions[0] != one.positions[1]) {
            return {.form = Claim::Form::AsInGoal,
                    .symbol = one.symbol.index,
                    .arguments = one.positions,
                    .terms = {object}};
        }
        return allClaims({denied(beyond(one, other, object)), denied(beyond(other, one, object))});
    }

    Claim ofConcept(const Expression& set, Term object) {
        using enum Constructor;
        const auto& operands = set.operands;
        const auto part = [&](std::size_t i) { return ofConcept(operands[i], object); };
        switch (set.constructor) {
        case Primitive:
        case OneOf: return someAtom(set.symbol, {{set.positions[0], object}});
        case Top: return truth(true);
        case Bottom: return truth(false);
        case Not: return denied(part(0));
        case And: return allClaims({part(0), part(1)});
        case Or: return anyClaim({part(0), part(1)});
        case Difference: return allClaims({part(0), denied(part(1))});
        case Some:
        case All: {
            const Binder next = fresh();
            const auto dual = [&](const Claim& claim) {
                return set.constructor == All ? denied(claim) : claim;
            };
            return dual(someClaim({next}, allClaims({ofRole(operands[0], object, termOf(next)),
                                                     dual(ofConcept(operands[1], termOf(next)))})));
        }
        case Equal: return ofEqual(operands[0], operands[1], object);
        case Subset: return denied(beyond(operands[0], operands[1], object));
        case Projection: {
            const Binder other = fresh();
            return someClaim({other}, set.positions[0] == 0 ? ofRole(operands[0], object, termOf(other))
                                                            : ofRole(operands[0], termOf(other), object));
        }
        case GENEX_ROLES:
        case GENEX_FEATURES:
        case GENEX_DISTANCE_TABLES: break;
        }
        failOnWrongSort(set.constructor);
    }

    Claim chain(const Expression& step, Term from, Term to, bool mayBeEmpty) {
        const auto ends = membersOf(step);
        return {.form = Claim::Form::Chain,
                .mayBeEmpty = mayBeEmpty,
                .terms = {from, to},
                .binders = ends,
                .parts = {within(step, ends)}};
    }

    Claim ofRole(const Expression& role, Term from, Term to) {
        using enum Constructor;
        const auto& operands = role.operands;
        const auto part = [&](std::size_t i) { return ofRole(operands[i], from, to); };
        switch (role.constructor) {
        case RolePrimitive:
            return someAtom(role.symbol, {{role.positions[0], from}, {role.positions[1], to}});
        case RoleTop: return truth(true);
        case RoleNot: return denied(part(0));
        case RoleAnd: return allClaims({part(0), part(1)});
        case RoleOr: return anyClaim({part(0), part(1)});
        case RoleDifference: return allClaims({part(0), denied(part(1))});
        case Inverse: return ofRole(operands[0], to, from);
        case Compose: {
            const Binder between = fresh();
            return someClaim({between}, allClaims({ofRole(operands[0], from, termOf(between)),
                                                   ofRole(operands[1], termOf(between), to)}));
        }
        case Restrict: return allClaims({part(0), ofConcept(operands[1], to)});
        case Identity: return allClaims({sameClaim(from, to), ofConcept(operands[0], from)});
        case Towards: {
            Claim nearer = chain(operands[0], from, to, false);
            nearer.form = Claim::Form::Nearer;
            nearer.parts.push_back(ofConcept(operands[1], termOf(nearer.binders[0])));
            return allClaims({part(0), nearer});
        }
        case Closure:
        case ReflexiveClosure: return chain(operands[0], from, to, role.constructor == ReflexiveClosure);
        case GENEX_CONCEPTS:
        case GENEX_FEATURES:
        case GENEX_DISTANCE_TABLES: break;
        }
        failOnWrongSort(role.constructor);
    }

    std::vector<Binder> bindersOf(const FeatureQuery& query, const std::vector<VariableId>& variables) {
        std::vector<Binder> binders;
        for (const VariableId variable : variables) {
            renamed_[variable] = next_++;
            binders.push_back({renamed_[variable], lore_.kinds().ofTypes(query.variables[variable].types)});
        }
        return binders;
    }

    Claim ofFormula(const FeatureQuery& query, const Formula& formula) {
        using enum Formula::Kind;
        const auto binders = bindersOf(query, formula.quantified);
        std::vector<Term> terms = formula.terms;
        std::ranges::for_each(
            terms, [&](Term& term) { term.index = term.isVariable ? renamed_[term.index] : term.index; });
        std::vector<Claim> parts;
        std::ranges::transform(formula.parts, std::back_inserter(parts),
                               [&](const Formula& part) { return ofFormula(query, part); });
        switch (formula.kind) {
        case Atom: {
            const KindSet* kinds = lore_.kinds().under(lore_.vocabulary()[formula.predicate]);
            return kinds ? kindClaim(terms[0], *kinds) : atomClaim(formula.predicate, terms);
        }
        case Goal: return atomClaim(lore_.vocabulary().goalVersionOf(formula.predicate).id, terms);
        case Equal: return sameClaim(terms[0], terms[1]);
        case OfType: return kindClaim(terms[0], lore_.kinds().ofTypes({formula.type}));
        case Not: return denied(parts[0]);
        case And: return allClaims(parts);
        case Or: return anyClaim(parts);
        case Exists: return someClaim(binders, parts[0]);
        case ForAll: return denied(someClaim(binders, denied(parts[0])));
        case Route: break;
        }
        for (std::size_t i = 0; i < parts.size(); ++i) {
            parts[i] = atomClaim(formula.parts[i].predicate, parts[i].terms);
        }
        return {.form = Claim::Form::Route, .parts = parts, .schemas = formula.schemas};
    }

    const Lore& lore_;
    VariableId next_ = 0;
    std::vector<VariableId> renamed_;
};

} // namespace

Meaning literalMeaningOf(const Expression& feature, const Lore& lore) {
    Translator translator(lore);
    Meaning meaning = feature.query ? translator.ofQuery(*feature.query) : translator.ofFeature(feature);
    meaning.variableCount = translator.variableCount();
    return meaning;
}

} // namespace genex
