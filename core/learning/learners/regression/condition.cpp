#include "core/learning/learners/regression/condition.h"

#include <fmt/format.h>

namespace genex {
namespace {

/// Which makes a typed list shorter.
std::vector<VariableId> groupedByType(const Condition& condition, std::vector<VariableId> variables) {
    std::ranges::stable_sort(variables, {}, [&](VariableId variable) {
        return std::ranges::find(condition.variables, condition.variables[variable].types, &TypedName::types);
    });
    return variables;
}

} // namespace

VariableId Condition::addVariable(const TypedName& hint) {
    if (variables.size() == maxVariables) {
        throw ConditionTooLarge();
    }
    const bool isTyped = hint.types.size() == 1 && hint.types[0] != objectType;
    variables.push_back(
        {isTyped ? domain->types[hint.types[0]].name : hint.name.substr(hint.name.starts_with('?') ? 1 : 0),
         hint.types});
    example.push_back(0);
    return static_cast<VariableId>(variables.size() - 1);
}

VariableId Condition::declareVariable(const TypedName& hint, ObjectId value) {
    declared.push_back(addVariable(hint));
    example.back() = value;
    return declared.back();
}

void Condition::nameVariables() {
    for (TypedName& variable : variables) {
        for (int number = 1; !variable.name.starts_with('?'); ++number) {
            const std::string name =
                fmt::format("?{}{}", variable.name, number == 1 ? "" : std::to_string(number));
            variable.name = std::ranges::count(variables, name, &TypedName::name) == 0 ? name : variable.name;
        }
    }
}

void Condition::substitute(Callback<Term(VariableId)> replacement) {
    for (auto* formulas : {&aim, &needs}) {
        for (Formula& formula : *formulas) {
            formula = substituted(std::move(formula), replacement);
        }
    }
    if (route) {
        route = substituted(std::move(*route), replacement);
    }
    for (Term& term : arguments) {
        term = term.isVariable ? replacement(term.index) : term;
    }
    std::erase_if(declared,
                  [&](VariableId variable) { return replacement(variable) != variableTerm(variable); });
    std::erase_if(starts,
                  [&](const Start& start) { return std::ranges::count(declared, start.variable) == 0; });
}

void Condition::compact() {
    Variables used;
    const auto note = [&](VariableId variable) {
        used.set(variable);
        return variableTerm(variable);
    };
    std::ranges::for_each(declared, note);
    substitute(note);
    const auto kept = listOf(used);
    const auto renumbered = [&](VariableId variable) {
        return static_cast<VariableId>(std::ranges::lower_bound(kept, variable) - kept.begin());
    };
    auto newDeclared = std::exchange(declared, {});
    auto newStarts = std::exchange(starts, {});
    substitute([&](VariableId variable) { return variableTerm(renumbered(variable)); });
    std::ranges::transform(newDeclared, std::back_inserter(declared), renumbered);
    std::ranges::transform(newStarts, std::back_inserter(starts),
                           [&](Start start) { return Start{renumbered(start.variable), start.mover}; });
    for (std::size_t i = 0; i < kept.size(); ++i) {
        variables[i] = variables[kept[i]];
        example[i] = example[kept[i]];
    }
    variables.resize(kept.size());
    example.resize(kept.size());
}

std::vector<Formula> Condition::conjuncts() const {
    auto all = aim;
    all.insert(all.end(), needs.begin(), needs.end());
    return all;
}

Expression Condition::test() const {
    return featureOf({.domain = domain,
                      .variables = variables,
                      .declared = groupedByType(*this, declared),
                      .formula = allOf(conjuncts())});
}

/// Only the route's variables stand outside, so that a reader, or a plain evaluator, need not range over the
/// rest.
Expression Condition::feature() const {
    if (!route) {
        return test();
    }
    const Variables ends = freeVariablesOf(*route);
    std::vector<Formula> outer;
    std::vector<Formula> inner;
    for (Formula& conjunct : conjuncts()) {
        if (conjunct != *route) {
            ((freeVariablesOf(conjunct) & ~ends).none() ? outer : inner).push_back(std::move(conjunct));
        }
    }
    auto others = groupedByType(*this, declared);
    std::erase_if(others, [&](VariableId variable) { return ends.test(variable); });
    outer.push_back(someOf(std::move(others), allOf(std::move(inner))));
    return featureOf({.domain = domain,
                      .kind = FeatureQuery::Kind::Nearest,
                      .variables = variables,
                      .declared = groupedByType(*this, listOf(ends)),
                      .route = route,
                      .formula = allOf(std::move(outer))});
}

Instance::Instance(Condition& condition, const std::vector<TypedName>& variables, std::span<const Term> first)
    : condition_(condition), variables_(variables), terms_(first.begin(), first.end()) {
    terms_.resize(variables.size());
}

Term Instance::of(Term term) {
    if (!term.isVariable) {
        return term;
    }
    auto& known = terms_[term.index];
    if (!known) {
        known = variableTerm(condition_.addVariable(variables_[term.index]));
    }
    return *known;
}

Formula Instance::of(const Formula& formula) {
    return substituted(formula, [&](VariableId variable) { return of(variableTerm(variable)); });
}

std::vector<VariableId> Instance::of(const std::vector<VariableId>& variables) {
    std::vector<VariableId> mapped;
    std::ranges::transform(variables, std::back_inserter(mapped),
                           [&](VariableId variable) { return of(variableTerm(variable)).index; });
    return mapped;
}

} // namespace genex
