#pragma once

#include "core/pddl/model.h"
#include "core/support/control/parallel.h"

#include <bitset>

namespace genex {

using Variables = std::bitset<maxVariables>;

inline Term variableTerm(VariableId variable) {
    return {true, variable};
}

std::vector<Term> variableTerms(const std::vector<VariableId>& variables);

Formula atomOf(PredicateId predicate, std::vector<Term> terms);
Formula goalOf(Formula atom);
Formula equalityOf(Term left, Term right);
Formula typeTestOf(Term term, TypeId type);
/// Of any of them.
Formula typesTestOf(Term term, const std::vector<TypeId>& types);
Formula routeOf(std::vector<std::uint32_t> schemas, Formula from, Formula to);

// These four leave out what says nothing: a double negation, a list of one, or a quantifier of no variable.
Formula negationOf(Formula formula);
Formula allOf(std::vector<Formula> parts);
Formula anyOf(std::vector<Formula> parts);
Formula someOf(std::vector<VariableId> variables, Formula body);

/// With every nested "and" opened.
std::vector<Formula> conjunctsOf(const Formula& formula);

/// Visits the formula and all its parts. A route's two atoms only name its ends, and are left out.
void forEachPart(const Formula& formula, Callback<void(const Formula&)> visit);
bool readsPredicate(const Formula& formula, Callback<bool(PredicateId)> isMeant);
bool isStatic(const Domain& domain, const Formula& formula);

/// Whether the action always requires or adds an atom about the object.
bool needsObject(const ActionSchema& schema, ObjectId object);

Variables freeVariablesOf(const Formula& formula);
std::vector<VariableId> listOf(const Variables& variables);

/// Replaces each variable, bound or free. A bound one must be replaced by a variable.
Formula substituted(Formula formula, Callback<Term(VariableId)> replacement);

/// "?p ?q - package ?l - location".
std::string typedListText(const Domain& domain, const std::vector<TypedName>& variables,
                          const std::vector<VariableId>& listed);
/// As PDDL, on one line. Its objects must be constants of the domain.
std::string formulaText(const Domain& domain, const std::vector<TypedName>& variables,
                        const Formula& formula);
/// The same, with a problem's objects.
std::string formulaText(const Domain& domain, const std::vector<TypedName>& objects,
                        const std::vector<TypedName>& variables, const Formula& formula);

} // namespace genex
