#include "core/planning/goal.h"

namespace genex {
namespace {

/// A universal goal over more instances than this stays one conjunct.
constexpr std::size_t maxGoalInstances = 100'000;

} // namespace

Goal::Goal(const World& world, const Problem& problem) {
    split({.world = world, .variables = problem.goalVariables}, problem.goal,
          {Binding(problem.goalVariables.size())});
    sortAtoms(atoms_);
    sortAtoms(fluentAtoms_);
}

void Goal::split(const Query::Definition& definition, const Formula& formula,
                 const std::vector<Binding>& bindings) {
    const World& world = definition.world;
    if (formula.kind == Formula::Kind::And) {
        for (const auto& part : formula.parts) {
            split(definition, part, bindings);
        }
        return;
    }
    if (formula.kind == Formula::Kind::ForAll) {
        const Query instancesOf(definition, Formula(), formula.quantified);
        std::vector<Binding> instances;
        if (std::ranges::all_of(bindings, [&](Binding binding) {
                return instancesOf.forEach({}, binding, [&](const Binding& instance) {
                    instances.push_back(instance);
                    return instances.size() < maxGoalInstances;
                });
            })) {
            split(definition, formula.parts[0], instances);
            return;
        }
    }
    if (formula.kind == Formula::Kind::Atom) {
        const AtomPattern pattern(world.codec, formula.predicate, formula.terms);
        for (const auto& binding : bindings) {
            atoms_.push_back(pattern.ground(binding));
            // A false static atom is in no state either, so it stays unmet.
            if (!holds(world.staticAtoms, atoms_.back())) {
                fluentAtoms_.push_back(atoms_.back());
            }
        }
        return;
    }
    const auto query = std::make_shared<const Query>(definition, formula, std::vector<VariableId>());
    for (const auto& binding : bindings) {
        others_.push_back({query, binding});
    }
}

bool Goal::isMet(const Condition& condition, StateView state) {
    Binding binding = condition.binding;
    return condition.query->isSatisfiable(state, binding);
}

bool Goal::isMet(StateView state) const {
    return std::ranges::all_of(fluentAtoms_, [&](Atom atom) { return holds(state, atom); }) &&
           std::ranges::all_of(others_, [&](const Condition& condition) { return isMet(condition, state); });
}

std::size_t Goal::unmetCount(StateView state) const {
    return std::ranges::count_if(fluentAtoms_, [&](Atom atom) { return !holds(state, atom); }) +
           std::ranges::count_if(others_,
                                 [&](const Condition& condition) { return !isMet(condition, state); });
}

} // namespace genex
