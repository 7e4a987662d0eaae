#include "core/pddl/action_check.h"

#include "core/pddl/formula.h"

#include <fmt/format.h>

#include <algorithm>

namespace genex {
namespace {

bool isAmongConjuncts(const Formula& part, const std::vector<Formula>& conjuncts) {
    return std::ranges::find(conjuncts, part) != conjuncts.end();
}

/// Whether the action adds the atom whenever these conditions hold.
bool alwaysAdds(const ActionSchema& action, const Formula& atom, const std::vector<Formula>& given) {
    return std::ranges::any_of(action.effects, [&](const Effect& effect) {
        return std::ranges::any_of(effect.literals,
                                   [&](const EffectLiteral& literal) {
                                       return literal.adds && literal.predicate == atom.predicate &&
                                              literal.terms == atom.terms;
                                   }) &&
               std::ranges::all_of(conjunctsOf(effect.condition),
                                   [&](const Formula& part) { return isAmongConjuncts(part, given); });
    });
}

} // namespace

std::vector<std::pair<LiteralIndex, std::string>>
cancelledDeletes(const Domain& domain, const std::vector<TypedName>& constants, const ActionSchema& action) {
    std::size_t literalCount = 0;
    std::ranges::for_each(action.effects,
                          [&](const Effect& effect) { literalCount += effect.literals.size(); });
    std::vector<std::pair<LiteralIndex, std::string>> found;
    for (LiteralIndex at; at.effect < action.effects.size(); ++at.effect) {
        const Effect& effect = action.effects[at.effect];
        const auto given = conjunctsOf(allOf({action.precondition, effect.condition}));
        for (at.literal = 0; at.literal < effect.literals.size(); ++at.literal) {
            const EffectLiteral& literal = effect.literals[at.literal];
            const Formula atom = atomOf(literal.predicate, literal.terms);
            if (literal.adds || !alwaysAdds(action, atom, given)) {
                continue;
            }
            const bool isRequired = isAmongConjuncts(atom, given);
            if (!isRequired || literalCount == 2) {
                found.emplace_back(
                    at, fmt::format("'{}' adds and deletes {}, {}", action.name,
                                    formulaText(domain, constants, action.variables, atom),
                                    isRequired ? "so it changes nothing"
                                               : "which it does not require, so the delete does nothing"));
            }
        }
    }
    return found;
}

std::optional<std::string> contradictionIn(const Domain& domain, const std::vector<TypedName>& constants,
                                           const ActionSchema& action) {
    const auto required = conjunctsOf(action.precondition);
    for (const Formula& part : required) {
        if (part.kind == Formula::Kind::Not && isAmongConjuncts(part.parts[0], required)) {
            return fmt::format("'{}' requires both {} and its negation, so it can never be taken",
                               action.name, formulaText(domain, constants, action.variables, part.parts[0]));
        }
    }
    return std::nullopt;
}

} // namespace genex
