#include "core/pddl/formula.h"

#include <algorithm>
#include <fmt/format.h>
#include <fmt/ranges.h>

namespace genex {
namespace {

Formula junctionOf(Formula::Kind kind, std::vector<Formula> parts) {
    Formula junction{.kind = kind};
    for (Formula& part : parts) {
        if (part.kind == kind) {
            std::ranges::move(part.parts, std::back_inserter(junction.parts));
        } else {
            junction.parts.push_back(std::move(part));
        }
    }
    if (junction.parts.size() == 1) {
        return std::move(junction.parts[0]);
    }
    return junction;
}

} // namespace

std::vector<Term> variableTerms(const std::vector<VariableId>& variables) {
    std::vector<Term> terms;
    std::ranges::transform(variables, std::back_inserter(terms), variableTerm);
    return terms;
}

Formula atomOf(PredicateId predicate, std::vector<Term> terms) {
    return {.kind = Formula::Kind::Atom, .predicate = predicate, .terms = std::move(terms)};
}

Formula goalOf(Formula atom) {
    atom.kind = Formula::Kind::Goal;
    return atom;
}

Formula equalityOf(Term left, Term right) {
    return {.kind = Formula::Kind::Equal, .terms = {left, right}};
}

Formula typeTestOf(Term term, TypeId type) {
    return {.kind = Formula::Kind::OfType, .type = type, .terms = {term}};
}

Formula typesTestOf(Term term, const std::vector<TypeId>& types) {
    std::vector<Formula> tests;
    std::ranges::transform(types, std::back_inserter(tests),
                           [&](TypeId type) { return typeTestOf(term, type); });
    return anyOf(std::move(tests));
}

Formula routeOf(std::vector<std::uint32_t> schemas, Formula from, Formula to) {
    return {.kind = Formula::Kind::Route,
            .parts = {std::move(from), std::move(to)},
            .schemas = std::move(schemas)};
}

Formula negationOf(Formula formula) {
    if (formula.kind == Formula::Kind::Not) {
        return std::move(formula.parts[0]);
    }
    return {.kind = Formula::Kind::Not, .parts = {std::move(formula)}};
}

Formula allOf(std::vector<Formula> parts) {
    return junctionOf(Formula::Kind::And, std::move(parts));
}

Formula anyOf(std::vector<Formula> parts) {
    return junctionOf(Formula::Kind::Or, std::move(parts));
}

Formula someOf(std::vector<VariableId> variables, Formula body) {
    if (variables.empty()) {
        return body;
    }
    return {.kind = Formula::Kind::Exists, .quantified = std::move(variables), .parts = {std::move(body)}};
}

std::vector<Formula> conjunctsOf(const Formula& formula) {
    if (formula.kind != Formula::Kind::And) {
        return {formula};
    }
    std::vector<Formula> conjuncts;
    for (const Formula& part : formula.parts) {
        std::ranges::move(conjunctsOf(part), std::back_inserter(conjuncts));
    }
    return conjuncts;
}

void forEachPart(const Formula& formula, Callback<void(const Formula&)> visit) {
    visit(formula);
    if (formula.kind != Formula::Kind::Route) {
        std::ranges::for_each(formula.parts, [&](const Formula& part) { forEachPart(part, visit); });
    }
}

bool readsPredicate(const Formula& formula, Callback<bool(PredicateId)> isMeant) {
    bool reads = false;
    forEachPart(formula, [&](const Formula& part) {
        reads = reads || (part.kind == Formula::Kind::Atom && isMeant(part.predicate));
    });
    return reads;
}

bool isStatic(const Domain& domain, const Formula& formula) {
    return !readsPredicate(formula, [&](PredicateId predicate) {
        return domain.predicates[predicate].kind != Predicate::Kind::Static;
    });
}

bool needsObject(const ActionSchema& schema, ObjectId object) {
    const auto namesIt = [&](const auto& atom) {
        return std::ranges::count(atom.terms, Term{false, object}) > 0;
    };
    return std::ranges::any_of(conjunctsOf(schema.precondition), namesIt) ||
           std::ranges::any_of(schema.effects, [&](const Effect& effect) {
               return effect.quantified.empty() && effect.condition.parts.empty() &&
                      std::ranges::any_of(effect.literals, [&](const EffectLiteral& literal) {
                          return literal.adds && namesIt(literal);
                      });
           });
}

Variables freeVariablesOf(const Formula& formula) {
    Variables free;
    for (const Term term : formula.terms) {
        if (term.isVariable) {
            free.set(term.index);
        }
    }
    for (const Formula& part : formula.parts) {
        free |= freeVariablesOf(part);
    }
    for (const VariableId variable : formula.quantified) {
        free.reset(variable);
    }
    return free;
}

std::vector<VariableId> listOf(const Variables& variables) {
    std::vector<VariableId> list;
    for (VariableId variable = 0, left = variables.count(); left > 0; ++variable) {
        if (variables[variable]) {
            list.push_back(variable);
            --left;
        }
    }
    return list;
}

Formula substituted(Formula formula, Callback<Term(VariableId)> replacement) {
    for (Term& term : formula.terms) {
        term = term.isVariable ? replacement(term.index) : term;
    }
    for (VariableId& variable : formula.quantified) {
        variable = replacement(variable).index;
    }
    for (Formula& part : formula.parts) {
        part = substituted(std::move(part), replacement);
    }
    return formula;
}

std::string typedListText(const Domain& domain, const std::vector<TypedName>& variables,
                          const std::vector<VariableId>& listed) {
    std::vector<std::string> words;
    for (std::size_t i = 0; i < listed.size(); ++i) {
        const auto& [name, types] = variables[listed[i]];
        words.push_back(name);
        const bool isLast = i + 1 == listed.size();
        if (isLast ? types != std::vector{objectType} : types != variables[listed[i + 1]].types) {
            std::vector<std::string> names;
            std::ranges::transform(types, std::back_inserter(names),
                                   [&](TypeId type) { return domain.types[type].name; });
            words.push_back(names.size() == 1 ? "- " + names[0]
                                              : fmt::format("- (either {})", fmt::join(names, " ")));
        }
    }
    return fmt::format("{}", fmt::join(words, " "));
}

std::string formulaText(const Domain& domain, const std::vector<TypedName>& variables,
                        const Formula& formula) {
    return formulaText(domain, domain.constants, variables, formula);
}

std::string formulaText(const Domain& domain, const std::vector<TypedName>& objects,
                        const std::vector<TypedName>& variables, const Formula& formula) {
    using enum Formula::Kind;
    std::string rest;
    for (const Term term : formula.terms) {
        rest += " " + (term.isVariable ? variables : objects)[term.index].name;
    }
    for (const Formula& part : formula.parts) {
        rest += " " + formulaText(domain, objects, variables, part);
    }
    switch (formula.kind) {
    case Atom: return fmt::format("({}{})", domain.predicates[formula.predicate].name, rest);
    case Goal: return fmt::format("(goal ({}{}))", domain.predicates[formula.predicate].name, rest);
    case Equal: return fmt::format("(={})", rest);
    case OfType: return fmt::format("({}{})", domain.types[formula.type].name, rest);
    case Not: return fmt::format("(not{})", rest);
    case And: return fmt::format("(and{})", rest);
    case Or: return fmt::format("(or{})", rest);
    case Route:
        return fmt::format("(route ({}){})", fmt::join(schemaNames(domain, formula.schemas), " "), rest);
    case Exists:
    case ForAll: break;
    }
    return fmt::format("({} ({}){})", formula.kind == Exists ? "exists" : "forall",
                       typedListText(domain, variables, formula.quantified), rest);
}

} // namespace genex
