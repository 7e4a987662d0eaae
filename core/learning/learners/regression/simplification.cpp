#include "core/learning/learners/regression/simplification.h"

namespace genex {
namespace {

std::optional<bool> truthByTypes(const Condition& condition, const Formula& formula) {
    const Domain& domain = *condition.domain;
    const auto& terms = formula.terms;
    if (formula.kind == Formula::Kind::Equal) {
        if (terms[0] == terms[1] || (!terms[0].isVariable && !terms[1].isVariable) ||
            areDisjointTypes(domain, condition.typesOf(terms[0]), condition.typesOf(terms[1]))) {
            return terms[0] == terms[1];
        }
    } else if (formula.kind == Formula::Kind::OfType) {
        if (const bool isWithin = isWithinTypes(domain, condition.typesOf(terms[0]), {formula.type});
            isWithin || areDisjointTypes(domain, condition.typesOf(terms[0]), {formula.type})) {
            return isWithin;
        }
    } else if (formula.kind == Formula::Kind::Route && formula.parts[0] == formula.parts[1]) {
        return true;
    }
    return std::nullopt;
}

Formula simplifiedJunction(const Condition& condition, const Formula& formula, bool negated) {
    const bool isAll = (formula.kind == Formula::Kind::And) != negated;
    std::vector<Formula> parts;
    for (const Formula& part : formula.parts) {
        Formula simple = simplified(condition, part, negated);
        if (isAll ? isFalsehood(simple) : isTruth(simple)) {
            return simple;
        }
        const bool isAlike = simple.kind == (isAll ? Formula::Kind::And : Formula::Kind::Or);
        for (Formula& inner : isAlike ? std::move(simple.parts) : std::vector{std::move(simple)}) {
            if (std::ranges::count(parts, inner) == 0) {
                parts.push_back(std::move(inner));
            }
        }
    }
    return isAll ? allOf(std::move(parts)) : anyOf(std::move(parts));
}

/// "Some x is y and is red" says "y is red".
Formula withoutFixedVariables(const Condition& condition, std::vector<VariableId> quantified,
                              const Formula& body) {
    if (body.kind == Formula::Kind::Or && !quantified.empty() && !isInequality(body)) {
        std::vector<Formula> cases;
        std::ranges::transform(body.parts, std::back_inserter(cases),
                               [&](const Formula& part) { return someOf(quantified, part); });
        return simplified(condition, anyOf(std::move(cases)));
    }
    for (const Formula& conjunct : conjunctsOf(body)) {
        for (std::size_t side = 0; conjunct.kind == Formula::Kind::Equal && side < 2; ++side) {
            const Term fixed = conjunct.terms[side];
            if (fixed.isVariable && std::erase(quantified, fixed.index) > 0) {
                const Term value = conjunct.terms[1 - side];
                const auto replacement = [&](VariableId variable) {
                    return variable == fixed.index ? value : variableTerm(variable);
                };
                return simplified(condition,
                                  someOf(quantified, allOf({typesTestOf(value, condition.typesOf(fixed)),
                                                            substituted(body, replacement)})));
            }
        }
    }
    return isFalsehood(body) ? body : someOf(std::move(quantified), body);
}

} // namespace

bool isWithinTypes(const Domain& domain, const std::vector<TypeId>& narrow, const std::vector<TypeId>& wide) {
    // An object that the domain only borrows has no types yet.
    return std::ranges::count(wide, objectType) > 0 ||
           (!narrow.empty() && std::ranges::all_of(narrow, [&](TypeId type) {
               return hasType(domain, {.types = {type}}, wide);
           }));
}

bool areDisjointTypes(const Domain& domain, const std::vector<TypeId>& left,
                      const std::vector<TypeId>& right) {
    for (TypeId type = 0; type < domain.types.size(); ++type) {
        if (isWithinTypes(domain, {type}, left) && isWithinTypes(domain, {type}, right)) {
            return false;
        }
    }
    return !left.empty() && !right.empty();
}

Formula equalitiesOf(std::span<const Term> left, std::span<const Term> right) {
    std::vector<Formula> equalities;
    std::ranges::transform(left, right, std::back_inserter(equalities), equalityOf);
    return allOf(std::move(equalities));
}

bool isInequality(const Formula& formula) {
    return formula.kind == Formula::Kind::Or
               ? std::ranges::all_of(formula.parts, isInequality)
               : formula.kind == Formula::Kind::Not && formula.parts[0].kind == Formula::Kind::Equal;
}

Formula simplified(const Condition& condition, const Formula& formula, bool negated) {
    using enum Formula::Kind;
    if (formula.kind == Not) {
        return simplified(condition, formula.parts[0], !negated);
    }
    if (formula.kind == And || formula.kind == Or) {
        return simplifiedJunction(condition, formula, negated);
    }
    if (formula.kind == Exists || formula.kind == ForAll) {
        const bool isUniversal = formula.kind == ForAll;
        Formula some = withoutFixedVariables(condition, formula.quantified,
                                             simplified(condition, formula.parts[0], isUniversal));
        if (negated == isUniversal) {
            return some;
        }
        return some.kind == Exists ? negationOf(std::move(some)) : simplified(condition, some, true);
    }
    if (const auto truth = truthByTypes(condition, formula)) {
        return *truth != negated ? allOf({}) : anyOf({});
    }
    Formula literal = formula;
    if (literal.kind == Equal) {
        std::ranges::sort(literal.terms);
    }
    return negated ? negationOf(std::move(literal)) : literal;
}

} // namespace genex
