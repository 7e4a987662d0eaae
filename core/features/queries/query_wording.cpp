#include "core/features/queries/query_wording.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace genex {
namespace {

std::vector<std::string> bareNames(const FeatureQuery& query, const std::vector<Term>& terms) {
    std::vector<std::string> names;
    std::ranges::transform(terms, std::back_inserter(names), [&](Term term) {
        return term.isVariable ? query.variables[term.index].name.substr(1)
                               : query.domain->constants[term.index].name;
    });
    return names;
}

std::string variablesNotation(const FeatureQuery& query, const std::vector<VariableId>& variables) {
    return fmt::format("{}", fmt::join(bareNames(query, variableTerms(variables)), ","));
}

} // namespace

std::string formulaNotation(const FeatureQuery& query, const Formula& formula) {
    using enum Formula::Kind;
    const auto terms = bareNames(query, formula.terms);
    const auto inner = [&](const Formula& part) {
        const bool isCompound = (part.kind == And || part.kind == Or) && part.parts.size() > 1;
        return fmt::format(fmt::runtime(isCompound ? "({})" : "{}"), formulaNotation(query, part));
    };
    std::vector<std::string> parts;
    std::ranges::transform(formula.parts, std::back_inserter(parts), inner);
    const auto applied = [&](const std::string& name) {
        return terms.empty() ? name : fmt::format("{}({})", name, fmt::join(terms, ","));
    };
    switch (formula.kind) {
    case Atom: return applied(query.domain->predicates[formula.predicate].name);
    case Goal: return applied(query.domain->predicates[formula.predicate].name + "ᴳ");
    case OfType: return applied(query.domain->types[formula.type].name);
    case Equal: return terms[0] + " = " + terms[1];
    case Route: return fmt::format("({} ⇝ {})", parts[0], parts[1]);
    case And: return parts.empty() ? "⊤" : fmt::format("{}", fmt::join(parts, " ∧ "));
    case Or: return parts.empty() ? "⊥" : fmt::format("{}", fmt::join(parts, " ∨ "));
    case Not:
        return formula.parts[0].kind == Equal
                   ? fmt::format("{}", fmt::join(bareNames(query, formula.parts[0].terms), " ≠ "))
                   : "¬" + parts[0];
    case Exists:
    case ForAll: break;
    }
    return fmt::format("{}{}.{}", formula.kind == Exists ? "∃" : "∀",
                       variablesNotation(query, formula.quantified), parts[0]);
}

std::string queryNotation(const FeatureQuery& query) {
    const std::string condition = formulaNotation(query, allOf(witnessedConjunctsOf(query)));
    switch (query.kind) {
    case FeatureQuery::Kind::Exists: return "∃: " + condition;
    case FeatureQuery::Kind::Count:
        return fmt::format("|{{{} : {}}}|", variablesNotation(query, query.declared), condition);
    case FeatureQuery::Kind::Nearest:
    case FeatureQuery::Kind::Total: break;
    }
    return fmt::format("{} {} : {}", query.counts() ? "Σ" : "min",
                       formulaNotation(query, query.route.value()), condition);
}

} // namespace genex
