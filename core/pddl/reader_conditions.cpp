#include "core/pddl/reader.h"

#include "core/pddl/formula.h"
#include "core/pddl/type_check.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

#include <algorithm>
#include <ranges>

namespace genex {
namespace {

bool writes(const ActionSchema& schema, PredicateId predicate, bool adds) {
    return std::ranges::any_of(schema.effects, [&](const Effect& effect) {
        return std::ranges::any_of(effect.literals, [&](const EffectLiteral& literal) {
            return literal.predicate == predicate && literal.adds == adds;
        });
    });
}

Formula compound(Formula::Kind kind, std::vector<Formula> parts) {
    Formula formula;
    formula.kind = kind;
    formula.parts = std::move(parts);
    return formula;
}

} // namespace

bool isConnective(std::string_view word) {
    return word == "and" || word == "or" || word == "not" || word == "imply" || word == "exists" ||
           word == "forall";
}

std::optional<Term> PddlReader::knownTerm(const Syntax& item, const Scope& scope) const {
    if (!item.isWord()) {
        return std::nullopt;
    }
    for (const VariableId variable : scope.visible | std::views::reverse) {
        if (scope.variables[variable].name == item.text) {
            return Term{true, variable};
        }
    }
    const auto object = objects.find(item.text);
    return object ? std::optional(Term{false, *object}) : std::nullopt;
}

ObjectId PddlReader::borrow(const Syntax& word) {
    const auto near = suggestion(name(word, "an object"), objects.names());
    const ObjectId constant = objects.declare(word.text);
    typedObjects.push_back({word.text, {}});
    borrowed.push_back({constant, placeOf(source_, word.offset), near});
    warn(word, fmt::format("the object '{}' is not declared, so each problem must have it; it belongs in "
                           "':constants'{}",
                           word.text, near));
    return constant;
}

Term PddlReader::term(const Syntax& item, const Scope& scope) {
    constexpr std::size_t mostBorrowed = 1000;
    if (functions.find(std::string(item.head()))) {
        unsupported(item, "a numeric or object fluent in a condition");
    }
    if (const auto known = knownTerm(item, scope)) {
        return *known;
    }
    if (!item.isWord() || !item.text.starts_with('?')) {
        const bool mayBorrow = kind_ == PddlKind::Domain && item.isWord() && borrowed.size() < mostBorrowed;
        return {false, mayBorrow ? borrow(item) : objects.resolve(source_, item)};
    }
    std::vector<std::string> known;
    for (const VariableId variable : scope.visible | std::views::reverse) {
        known.push_back(scope.variables[variable].name);
    }
    fail(item, fmt::format("the variable '{}' is not declared{}", item.text, suggestion(item.text, known)));
}

void PddlReader::checkTypes(const Syntax& item, const Formula& formula, const Scope& scope) {
    const Predicate& predicate = domain_.predicates[formula.predicate];
    for (std::size_t position = 0; position < formula.terms.size(); ++position) {
        const auto [isVariable, index] = formula.terms[position];
        if (auto misfit = isVariable ? variableMisfit(domain_, scope.variables[index], predicate, position)
                                     : objectMisfit(domain_, typedObjects[index], predicate, position)) {
            warn(item, std::move(*misfit));
        }
    }
}

Formula PddlReader::atom(const Syntax& item, const Scope& scope) {
    if (list(item, "an atom").empty()) {
        fail(item, "expected an atom");
    }
    const std::string head(item.head());
    Formula formula;
    if (head == "=") {
        formula.kind = Formula::Kind::Equal;
        requireParts(item, 2);
    } else if (!predicates.find(head) && types.find(head) && item.tail().size() == 1) {
        formula.kind = Formula::Kind::OfType;
        formula.type = types.find(head).value();
        warn(item, fmt::format("'{}' is a type and no predicate, so this says that '{}' is of that type",
                               head, item.items[1].text));
    } else {
        formula.kind = Formula::Kind::Atom;
        formula.predicate = predicates.resolve(source_, item.items[0]);
        requireParts(item, domain_.predicates[formula.predicate].arity);
    }
    for (const auto& argument : item.tail()) {
        formula.terms.push_back(term(argument, scope));
    }
    if (formula.kind == Formula::Kind::Atom) {
        checkTypes(item, formula, scope);
    }
    return formula;
}

Formula PddlReader::quantifier(const Syntax& item, Scope& scope) {
    requireParts(item, 2);
    const std::size_t outer = scope.visible.size();
    Formula formula;
    formula.kind = item.head() == "exists" ? Formula::Kind::Exists : Formula::Kind::ForAll;
    formula.quantified = declareVariables(list(item.items[1], "variables"), scope);
    formula.parts.push_back(condition(item.items[2], scope));
    scope.visible.resize(outer);
    return formula;
}

/// A domain may have a predicate of the same name, whose arguments are no lists.
bool PddlReader::isQueryWord(const Syntax& item, const std::string& word) const {
    return kind_ == PddlKind::Other && item.head() == word &&
           (!predicates.find(word) || std::ranges::any_of(item.tail(), &Syntax::isList));
}

Formula PddlReader::plainAtom(const Syntax& item, const Scope& scope) {
    Formula formula = isConnective(item.head()) ? Formula() : atom(item, scope);
    if (formula.kind != Formula::Kind::Atom) {
        fail(item, "expected an atom of a predicate");
    }
    return formula;
}

Formula PddlReader::route(const Syntax& item, const Scope& scope) {
    if (item.tail().size() != 3) {
        fail(item, "expected '(route (ACTION...) ATOM ATOM)'");
    }
    NameTable actions("action");
    std::ranges::for_each(domain_.actions, [&](const ActionSchema& action) { actions.declare(action.name); });
    std::vector<std::uint32_t> schemas;
    for (const Syntax& word : list(item.items[1], "the route's actions")) {
        std::ranges::copy(schemasNamed(domain_, actions.names()[actions.resolve(source_, word)]),
                          std::back_inserter(schemas));
    }
    if (schemas.empty()) {
        fail(item.items[1], "expected the names of the actions that the route may take");
    }
    Formula from = plainAtom(item.items[2], scope);
    Formula to = plainAtom(item.items[3], scope);
    if (from.predicate != to.predicate) {
        fail(item.items[3], fmt::format("a route ends in the predicate that it starts in, here '{}'",
                                        domain_.predicates[from.predicate].name));
    }
    if (std::ranges::none_of(schemas, [&](std::uint32_t schema) {
            return writes(domain_.actions[schema], from.predicate, true) &&
                   writes(domain_.actions[schema], from.predicate, false);
        })) {
        fail(
            item.items[1],
            fmt::format(
                "none of these actions deletes one atom of '{}' and adds another, so the route leads nowhere",
                domain_.predicates[from.predicate].name));
    }
    return routeOf(std::move(schemas), std::move(from), std::move(to));
}

Formula PddlReader::condition(const Syntax& item, Scope& scope) {
    using enum Formula::Kind;
    const auto head = item.head();
    if (list(item, "a condition").empty()) {
        return {};
    }
    if (head == "exists" || head == "forall") {
        return quantifier(item, scope);
    }
    if (isQueryWord(item, "goal")) {
        requireParts(item, 1);
        return goalOf(plainAtom(item.items[1], scope));
    }
    if (isQueryWord(item, "route")) {
        return route(item, scope);
    }
    if (head == "<" || head == ">" || head == "<=" || head == ">=") {
        unsupported(item, fmt::format("the numeric comparison '{}'", head));
    }
    if (head == "preference" && !predicates.find("preference")) {
        unsupported(item, "a preference");
    }
    if (const std::string stem(head.substr(0, head.size() - 2));
        kind_ == PddlKind::Other && head.ends_with("_g") && !predicates.find(std::string(head)) &&
        predicates.find(stem)) {
        fail(item, fmt::format("a query writes that as '(goal ({} ...))'", stem));
    }
    if (!isConnective(head)) {
        return atom(item, scope);
    }
    if (head == "not" || head == "imply") {
        requireParts(item, head == "not" ? 1 : 2);
    }
    std::vector<Formula> parts;
    for (const auto& part : item.tail()) {
        parts.push_back(condition(part, scope));
    }
    if (head == "not") {
        return compound(Not, std::move(parts));
    }
    if (head == "imply") {
        parts[0] = compound(Not, {parts[0]});
    }
    return compound(head == "and" ? And : Or, std::move(parts));
}

} // namespace genex
