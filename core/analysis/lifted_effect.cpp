#include "core/analysis/lifted_effect.h"

namespace genex {
namespace {

void addConjuncts(const Formula& formula, LiftedEffect& into) {
    if (formula.kind == Formula::Kind::And) {
        std::ranges::for_each(formula.parts, [&](const Formula& part) { addConjuncts(part, into); });
        return;
    }
    into.conjuncts.push_back(&formula);
    if (formula.kind == Formula::Kind::Atom) {
        into.required.push_back({formula.predicate, formula.terms});
    }
}

void addLiterals(const Effect& effect, LiftedEffect& into) {
    for (const auto& [adds, predicate, terms] : effect.literals) {
        auto& atoms = adds ? into.added : into.deleted;
        if (LiftedAtom atom{predicate, terms}; !isAmong(atom, atoms)) {
            atoms.push_back(std::move(atom));
        }
    }
}

bool isUnconditional(const Effect& effect) {
    return effect.quantified.empty() && effect.condition.kind == Formula::Kind::And &&
           effect.condition.parts.empty();
}

/// An add wins over a delete of the same atom.
LiftedEffect withoutIdleAtoms(LiftedEffect effect) {
    std::erase_if(effect.deleted, [&](const LiftedAtom& atom) { return isAmong(atom, effect.added); });
    const auto isIdle = [&](const LiftedAtom& atom) { return isAmong(atom, effect.required); };
    std::ranges::copy_if(effect.added, std::back_inserter(effect.restored), isIdle);
    std::erase_if(effect.added, isIdle);
    return effect;
}

} // namespace

std::vector<LiftedEffect> liftedEffects(const Domain& domain) {
    std::vector<LiftedEffect> all;
    for (std::uint32_t schema = 0; schema < domain.actions.size(); ++schema) {
        const ActionSchema& action = domain.actions[schema];
        LiftedEffect always{.schema = schema};
        addConjuncts(action.precondition, always);
        for (const Effect& effect : action.effects) {
            if (isUnconditional(effect)) {
                addLiterals(effect, always);
            }
        }
        all.push_back(withoutIdleAtoms(always));
        for (const Effect& effect : action.effects) {
            if (!isUnconditional(effect)) {
                LiftedEffect both = always;
                addConjuncts(effect.condition, both);
                addLiterals(effect, both);
                all.push_back(withoutIdleAtoms(std::move(both)));
            }
        }
    }
    return all;
}

std::vector<std::uint32_t> schemasThatChange(const Domain& domain, PredicateId predicate, bool adds) {
    const auto changes = [&](const Effect& effect) {
        return std::ranges::any_of(effect.literals, [&](const EffectLiteral& literal) {
            return literal.predicate == predicate && literal.adds == adds;
        });
    };
    std::vector<std::uint32_t> schemas;
    for (std::uint32_t schema = 0; schema < domain.actions.size(); ++schema) {
        if (std::ranges::any_of(domain.actions[schema].effects, changes)) {
            schemas.push_back(schema);
        }
    }
    return schemas;
}

} // namespace genex
