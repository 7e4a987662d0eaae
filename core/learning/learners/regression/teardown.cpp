#include "core/learning/learners/regression/teardown.h"

namespace genex {
namespace {

std::vector<VariableId> pairIn(Condition& condition, PredicateId predicate) {
    const auto& types = condition.domain->predicates[predicate].argumentTypes;
    return {condition.addVariable({"a", types[0]}), condition.addVariable({"b", types[1]})};
}

Formula isInTheWay(const Teardown& teardown, Condition& condition, const std::vector<VariableId>& pair) {
    const Formula atom = atomOf(teardown.predicate, variableTerms(pair));
    const std::size_t lower = 1 - teardown.upper;
    const auto someGoal = [&](std::size_t argument, VariableId thing, bool isUnmet) {
        const VariableId other = condition.addVariable(
            {"c", condition.domain->predicates[teardown.predicate].argumentTypes[1 - argument]});
        Formula goal = atomOf(teardown.predicate, variableTerms({other, other}));
        goal.terms[argument] = variableTerm(thing);
        return someOf({other}, allOf({goalOf(goal), isUnmet ? negationOf(goal) : Formula()}));
    };
    std::vector<Formula> mustMove{someGoal(teardown.upper, pair[lower], true)};
    std::vector<Formula> isNeeded{someGoal(teardown.upper, pair[teardown.upper], false),
                                  someGoal(lower, pair[lower], false)};
    for (const PredicateId predicate : teardown.otherGoals) {
        for (const std::size_t argument : {teardown.upper, lower}) {
            const Formula goal = atomOf(predicate, {variableTerm(pair[argument])});
            (argument == lower ? mustMove : isNeeded).push_back(allOf({goalOf(goal), negationOf(goal)}));
        }
    }
    return allOf({atom, anyOf({anyOf(std::move(mustMove)),
                               allOf({negationOf(goalOf(atom)), anyOf(std::move(isNeeded))})})});
}

Expression countOf(Condition condition, const std::vector<VariableId>& pair, Formula formula) {
    condition.nameVariables();
    return featureOf({.domain = condition.domain,
                      .kind = FeatureQuery::Kind::Count,
                      .variables = condition.variables,
                      .declared = pair,
                      .formula = std::move(formula)});
}

} // namespace

Expression Teardown::misplaced(const std::shared_ptr<const Domain>& domain) const {
    Condition condition{.domain = domain};
    const auto pair = pairIn(condition, predicate);
    const Formula formula = isInTheWay(*this, condition, pair);
    return countOf(condition, pair, formula);
}

Expression Teardown::standing(const std::shared_ptr<const Domain>& domain) const {
    Condition condition{.domain = domain};
    const auto pair = pairIn(condition, predicate);
    return countOf(condition, pair, atomOf(predicate, variableTerms(pair)));
}

Condition Teardown::aim(const std::shared_ptr<const Domain>& domain) const {
    Condition condition{.domain = domain};
    condition.declared = pairIn(condition, predicate);
    condition.arguments = variableTerms(condition.declared);
    const auto other = pairIn(condition, predicate);
    condition.aim = {someOf(other, isInTheWay(*this, condition, other)),
                     atomOf(predicate, condition.arguments)};
    condition.nameVariables();
    return condition;
}

} // namespace genex
