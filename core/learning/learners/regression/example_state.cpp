#include "core/learning/learners/regression/example_state.h"

#include "core/features/queries/query_search.h"
#include "core/learning/learners/regression/simplification.h"
#include "core/learning/learners/regression/subsumption.h"

namespace genex {
namespace {

/// A universal need grows with each action that touches it. More allow longer plans there, and slower
/// policies.
constexpr std::size_t mostParts = 400;

void narrow(Condition& condition, Term term, const std::vector<TypeId>& types) {
    if (term.isVariable && isWithinTypes(*condition.domain, types, condition.typesOf(term))) {
        TypedName& variable = condition.variables[term.index];
        if (!variable.name.starts_with('?') && types.size() == 1 && types != variable.types) {
            variable.name = condition.domain->types[types[0]].name;
        }
        variable.types = types;
    }
}

/// The older term stays, with its name. A start that is tied to another term is a start no longer.
void unify(Condition& condition, Term left, Term right) {
    const auto [kept, gone] = std::minmax(left, right);
    const auto types = condition.typesOf(gone);
    narrow(condition, kept, types);
    if (!isWithinTypes(*condition.domain, condition.typesOf(kept), types)) {
        condition.needs.push_back(typesTestOf(kept, types));
    }
    condition.substitute([kept = kept, gone = gone](VariableId variable) {
        return variable == gone.index ? kept : variableTerm(variable);
    });
    std::erase_if(condition.starts, [kept = kept](const Condition::Start& start) {
        return variableTerm(start.variable) == kept;
    });
}

} // namespace

bool ExampleState::satisfies(Condition& condition, const Formula& formula,
                             const std::vector<VariableId>& unknown) {
    const FeatureQuery query{.domain = condition.domain,
                             .variables = condition.variables,
                             .declared = unknown,
                             .formula = formula};
    QuerySearch search(query, facts_, control_);
    search.assume(condition.example);
    bool isFound = false;
    search.forEachWitness([&](const Binding& witness) {
        std::ranges::for_each(unknown,
                              [&](VariableId variable) { condition.example[variable] = witness[variable]; });
        return isFound = true;
    });
    return isFound;
}

bool ExampleState::require(Condition& condition, const Formula& formula) {
    const Formula simple = simplified(condition, formula);
    if (!satisfies(condition, simple)) {
        return false;
    }
    condition.needs.clear();
    addCaseOf(condition, simple);
    do {
        condition.needs = conjunctsOf(simplified(condition, allOf(condition.needs)));
    } while (unifyOnce(condition));
    std::erase_if(condition.needs,
                  [&](const Formula& need) { return std::ranges::count(condition.aim, need) > 0; });
    std::size_t parts = 0;
    forEachPart(allOf(condition.needs), [&](const Formula&) { ++parts; });
    if (parts > mostParts) {
        throw ConditionTooLarge();
    }
    dropRedundantNeeds(condition);
    condition.compact();
    condition.nameVariables();
    return true;
}

void ExampleState::addCaseOf(Condition& condition, const Formula& formula) {
    using enum Formula::Kind;
    if (formula.kind == And) {
        std::ranges::for_each(formula.parts, [&](const Formula& part) { addCaseOf(condition, part); });
    } else if (formula.kind == Or && !isInequality(formula)) {
        addCaseOf(condition, *std::ranges::find_if(formula.parts, [&](const Formula& part) {
                      return satisfies(condition, part);
                  }));
    } else if (formula.kind == Exists) {
        satisfies(condition, formula.parts[0], formula.quantified);
        std::ranges::copy(formula.quantified, std::back_inserter(condition.declared));
        addCaseOf(condition, formula.parts[0]);
    } else {
        // A narrower type says the same as a test of it, and the simplifier then drops the test.
        if (const Formula& test = formula.kind == Not ? formula.parts[0] : formula; test.kind == OfType) {
            const auto& own = task().world().objects[condition.valueOf(test.terms[0])].types;
            narrow(condition, test.terms[0],
                   formula.kind == Not ? std::vector{own[0]} : std::vector{test.type});
        }
        condition.needs.push_back(formula);
    }
}

bool ExampleState::unifyOnce(Condition& condition) const {
    const auto isChanging = [&](const Formula& need) {
        return need.kind == Formula::Kind::Atom && !task().world().isStatic(need.predicate);
    };
    for (const Formula& need : condition.needs) {
        if (need.kind == Formula::Kind::Equal) {
            unify(condition, need.terms[0], need.terms[1]);
            return true;
        }
        // Two needs that one atom meets are one need.
        for (const Formula& other : condition.needs) {
            if (&other != &need && isChanging(need) && isChanging(other) &&
                need.predicate == other.predicate &&
                std::ranges::equal(need.terms, other.terms, [&](Term left, Term right) {
                    return condition.valueOf(left) == condition.valueOf(right);
                })) {
                const auto [left, right] = std::ranges::mismatch(need.terms, other.terms);
                unify(condition, *left, *right);
                return true;
            }
        }
    }
    return false;
}

} // namespace genex
