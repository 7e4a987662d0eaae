#include "core/features/queries/feature_query.h"

#include "core/pddl/reader.h"
#include "core/support/text/names.h"

#include <fmt/format.h>
#include <set>

namespace genex {
namespace {

std::vector<Formula> openQuantifiers(const FeatureQuery& query, const Formula& formula,
                                     std::vector<VariableId>& opened) {
    std::vector<Formula> conjuncts;
    for (Formula& conjunct : conjunctsOf(formula)) {
        if (conjunct.kind == Formula::Kind::Exists && !query.counts()) {
            std::ranges::copy(conjunct.quantified, std::back_inserter(opened));
            std::ranges::move(openQuantifiers(query, conjunct.parts[0], opened),
                              std::back_inserter(conjuncts));
        } else {
            conjuncts.push_back(std::move(conjunct));
        }
    }
    return conjuncts;
}

/// Its variables and its conjuncts as text, in no order. Nothing if a name stands for two variables.
std::optional<std::set<std::string>> rangeOf(const FeatureQuery& query) {
    std::set<std::string> parts;
    if (!std::ranges::all_of(query.variables,
                             [&](const TypedName& variable) { return parts.insert(variable.name).second; })) {
        return std::nullopt;
    }
    for (const VariableId variable : witnessedVariablesOf(query)) {
        parts.insert("for " + typedListText(*query.domain, query.variables, {variable}));
    }
    for (const Formula& conjunct :
         conjunctsOf(allOf({allOf(witnessedConjunctsOf(query)), query.route.value_or(Formula())}))) {
        parts.insert(formulaText(*query.domain, query.variables, conjunct));
    }
    return parts;
}

FeatureQuery::Kind kindOf(const PddlReader& reader, const Syntax& item) {
    if (const auto kind = valueNamed<FeatureQuery::Kind>(item.head())) {
        return *kind;
    }
    const auto names = namesOf(FeatureQuery::Kind());
    const auto near = suggestion(item.head(), std::vector<std::string>(names.begin(), names.end()));
    reader.fail(item, "a query begins with 'exists', 'count', 'nearest' or 'total'" +
                          (near.empty() || isConnective(item.head())
                               ? "; put a plain condition in '(exists () ...)'"
                               : near));
}

} // namespace

int FeatureQuery::complexity() const {
    int total = route ? 2 : 1;
    forEachPart(formula, [&](const Formula& part) {
        total += part.kind == Formula::Kind::Route || part.kind == Formula::Kind::Atom || !part.terms.empty()
                     ? 1
                     : 0;
    });
    return total;
}

std::string FeatureQuery::text() const {
    return fmt::format("({} ({}) {}{})", nameOf(kind), typedListText(*domain, variables, declared),
                       route ? formulaText(*domain, variables, *route) + " " : "",
                       formulaText(*domain, variables, formula));
}

std::vector<VariableId> witnessedVariablesOf(const FeatureQuery& query) {
    auto variables = query.declared;
    openQuantifiers(query, query.formula, variables);
    return variables;
}

std::vector<Formula> witnessedConjunctsOf(const FeatureQuery& query) {
    std::vector<VariableId> variables;
    return openQuantifiers(query, query.formula, variables);
}

bool asksIfFinite(const FeatureQuery& test, const FeatureQuery& distance) {
    if (test.kind != FeatureQuery::Kind::Exists || distance.kind != FeatureQuery::Kind::Nearest ||
        test.complexity() != distance.complexity()) {
        return false;
    }
    const auto range = rangeOf(test);
    return range && range == rangeOf(distance);
}

FeatureQuery parseQuery(const std::shared_ptr<const Domain>& domain, const Source& source, std::size_t offset,
                        std::size_t length) {
    PddlReader reader(source, PddlKind::Other, *domain);
    const auto items = parseSyntax(source, offset, length);
    if (items.size() != 1) {
        throw InputError(source, items.empty() ? offset : items[1].offset,
                         "unexpected text after the feature");
    }
    const Syntax& item = items[0];
    FeatureQuery query{.domain = domain, .kind = kindOf(reader, item)};
    const bool measures =
        query.kind == FeatureQuery::Kind::Nearest || query.kind == FeatureQuery::Kind::Total;
    if (item.tail().size() != (measures ? 3 : 2)) {
        reader.fail(item, fmt::format("expected '({} (VARIABLES) {}CONDITION)'", item.head(),
                                      measures ? "ROUTE " : ""));
    }
    Scope scope;
    query.declared = reader.declareVariables(reader.list(item.items[1], "variables"), scope);
    if (measures) {
        query.route = reader.condition(item.items[2], scope);
        if (query.route->kind != Formula::Kind::Route) {
            reader.fail(item.items[2], "expected '(route (ACTION...) ATOM ATOM)'");
        }
    }
    query.formula = reader.condition(item.items.back(), scope);
    query.variables = std::move(scope.variables);
    return query;
}

} // namespace genex
