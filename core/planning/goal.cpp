#include "core/planning/goal.h"

#include "core/pddl/formula.h"

namespace genex {
namespace {

/// A universal goal over more instances than this stays one conjunct.
constexpr std::size_t maxGoalInstances = 100'000;

/// Each of the bindings with each value of the variables, or nothing if those are too many.
std::optional<std::vector<Binding>> instancesOf(const Query::Definition& definition,
                                                const std::vector<VariableId>& variables,
                                                const std::vector<Binding>& bindings) {
    const Query everything(definition, Formula(), variables);
    std::vector<Binding> instances;
    const auto collect = [&](const Binding& instance) {
        instances.push_back(instance);
        return instances.size() < maxGoalInstances;
    };
    for (Binding binding : bindings) {
        if (!everything.forEach({}, binding, collect)) {
            return std::nullopt;
        }
    }
    return instances;
}

} // namespace

Goal::Goal(const World& world, const Problem& problem)
    : formula_(problem.goal), variables_(problem.goalVariables) {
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
        if (const auto instances = instancesOf(definition, formula.quantified, bindings)) {
            split(definition, formula.parts[0], *instances);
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

bool Goal::namesObjectsBeyondAtoms() const {
    bool names = false;
    for (const Formula& conjunct : conjunctsOf(formula_)) {
        forEachPart(conjunct, [&](const Formula& part) {
            names = names || (conjunct.kind != Formula::Kind::Atom &&
                              !std::ranges::all_of(part.terms, &Term::isVariable));
        });
    }
    return names && hasOtherConditions();
}

bool Goal::isMet(const Condition& condition, StateView state, RareCheckpoint& checkpoint) {
    Binding binding = condition.binding;
    checkpoint.pass();
    return condition.query->isSatisfiable(state, binding, checkpoint);
}

bool Goal::isMet(StateView state) const {
    RareCheckpoint checkpoint;
    return std::ranges::all_of(fluentAtoms_, [&](Atom atom) { return holds(state, atom); }) &&
           std::ranges::all_of(
               others_, [&](const Condition& condition) { return isMet(condition, state, checkpoint); });
}

std::size_t Goal::unmetCount(StateView state) const {
    RareCheckpoint checkpoint;
    return std::ranges::count_if(fluentAtoms_, [&](Atom atom) { return !holds(state, atom); }) +
           std::ranges::count_if(
               others_, [&](const Condition& condition) { return !isMet(condition, state, checkpoint); });
}

} // namespace genex
