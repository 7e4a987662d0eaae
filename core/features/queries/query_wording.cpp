#include "core/features/queries/query_wording.h"

#include "core/support/text/phrases.h"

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

/// "a package ?p and a ?truck".
std::string typedNames(const FeatureQuery& query, const std::vector<VariableId>& variables) {
    std::vector<std::string> names;
    for (const VariableId variable : variables) {
        const auto& [name, types] = query.variables[variable];
        std::vector<std::string> kinds;
        std::ranges::transform(types, std::back_inserter(kinds),
                               [&](TypeId type) { return query.domain->types[type].name; });
        const std::string kind = listed(kinds, "or");
        const bool isVowel = std::string_view("aeiou").find(kind[0]) != std::string_view::npos;
        names.push_back(fmt::format("{} {}{}", isVowel ? "an" : "a",
                                    name.substr(1).starts_with(kind) ? "" : kind + " ", name));
    }
    return names.empty() ? "nothing" : listed(names);
}

std::string wayOf(const FeatureQuery& query, const Formula& route) {
    auto names = schemaNames(*query.domain, route.schemas);
    std::ranges::for_each(names, [](std::string& name) { name = "‘" + name + "’"; });
    return fmt::format("by {} from {} to {}", listed(names, "or"),
                       formulaText(*query.domain, query.variables, route.parts[0]),
                       formulaText(*query.domain, query.variables, route.parts[1]));
}

/// An inner one stands in brackets if a reader could not tell where it ends.
std::string clause(const FeatureQuery& query, const Formula& formula, bool isSo, bool isInner = true) {
    using enum Formula::Kind;
    const auto textOf = [&](const Formula& part) {
        return formulaText(*query.domain, query.variables, part);
    };
    const auto nameAt = [&](std::size_t position) {
        const Term term = formula.terms[position];
        return (term.isVariable ? query.variables : query.domain->constants)[term.index].name;
    };
    const char* const is = isSo ? "is" : "is not";
    std::vector<std::string> parts;
    for (const Formula& part : formula.kind == Route ? std::vector<Formula>() : formula.parts) {
        parts.push_back(clause(query, part, isSo != (formula.kind == Not)));
    }
    const auto enclosed = [&](const std::string& text) { return isInner ? "[" + text + "]" : text; };
    switch (formula.kind) {
    case Atom: return textOf(formula) + (isSo ? " holds" : " does not hold");
    case Goal: return fmt::format("{} {} a goal", textOf(atomOf(formula.predicate, formula.terms)), is);
    case Equal: return fmt::format("{} {} {}", nameAt(0), is, nameAt(1));
    case OfType:
        return fmt::format("{} {} of type {}", nameAt(0), is, query.domain->types[formula.type].name);
    case Route: return fmt::format("there is {} way {}", isSo ? "a" : "no", wayOf(query, formula));
    case Not: return parts[0];
    case And:
    case Or:
        if (const bool isAll = (formula.kind == And) == isSo; !parts.empty()) {
            return parts.size() == 1 ? parts[0] : enclosed(listed(parts, isAll ? "and" : "or"));
        }
        return (formula.kind == And) == isSo ? "true holds" : "false holds";
    case Exists:
    case ForAll: break;
    }
    return enclosed(fmt::format("for {} choice of {}, {}", (formula.kind == Exists) == isSo ? "some" : "each",
                                typedNames(query, formula.quantified), parts[0]));
}

} // namespace

std::vector<std::string> nameWordsOf(const FeatureQuery& query) {
    std::vector<std::string> words;
    if (query.route) {
        words.emplace_back("to");
    }
    forEachPart(query.formula, [&](const Formula& part) {
        if (part.kind == Formula::Kind::Atom || part.kind == Formula::Kind::Goal) {
            const std::string word =
                part.kind == Formula::Kind::Goal ? "goal" : query.domain->predicates[part.predicate].name;
            if (std::ranges::count(words, word) == 0) {
                words.push_back(word);
            }
        }
    });
    return words;
}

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

std::string queryReading(const FeatureQuery& query) {
    const auto variables = witnessedVariablesOf(query);
    const std::string condition = clause(query, allOf(witnessedConjunctsOf(query)), true, false);
    const std::string choices = typedNames(query, variables) + " such that " + condition;
    switch (query.kind) {
    case FeatureQuery::Kind::Exists:
        return variables.empty() ? "whether " + condition : "whether there is " + choices;
    case FeatureQuery::Kind::Count:
        return variables.empty() ? "1 if " + condition + ", and else 0"
                                 : "the number of ways to choose " + choices;
    case FeatureQuery::Kind::Nearest:
    case FeatureQuery::Kind::Total: break;
    }
    return fmt::format("the fewest steps {}, {}", wayOf(query, query.route.value()),
                       variables.empty()
                           ? "if " + condition
                           : (query.counts() ? "summed over each choice of " : "for ") + choices);
}

} // namespace genex
