#include "core/unsolvable/ground_condition.h"

#include "core/pddl/formula.h"

namespace genex {
namespace {

void addGoals(const Task& task, const Formula& formula, const Binding& binding,
              std::vector<GroundCondition>& goals) {
    constexpr std::size_t mostInstances = 2000;
    const auto& variables = task.goal().variables();
    for (const Formula& conjunct : conjunctsOf(formula)) {
        std::vector<Binding> instances;
        const auto collect = [&](const Binding& instance) {
            instances.push_back(instance);
            return goals.size() + instances.size() <= mostInstances;
        };
        if (Binding free = binding;
            conjunct.kind == Formula::Kind::ForAll &&
            Query({task.world(), variables}, Formula(), conjunct.quantified).forEach({}, free, collect)) {
            for (const Binding& instance : instances) {
                addGoals(task, conjunct.parts[0], instance, goals);
            }
        } else {
            goals.push_back(GroundCondition::of(conjunct, variables, binding));
        }
    }
}

} // namespace

GroundCondition GroundCondition::of(const Formula& formula, const std::vector<TypedName>& variables,
                                    const Binding& binding) {
    const Variables free = freeVariablesOf(formula);
    const auto valueOf = [&](VariableId variable) {
        return free.test(variable) ? Term{false, binding[variable]} : variableTerm(variable);
    };
    return {substituted(formula, valueOf), variables};
}

std::optional<Atom> GroundCondition::atom(const Task& task) const {
    return formula.kind == Formula::Kind::Atom
               ? std::optional(AtomPattern(task.codec(), formula.predicate, formula.terms).ground({}))
               : std::nullopt;
}

std::string GroundCondition::text(const Task& task) const {
    return formulaText(task.domain(), task.world().objects, variables, formula);
}

std::vector<GroundCondition> goalsOf(const Task& task) {
    std::vector<GroundCondition> goals;
    addGoals(task, task.goal().formula(), Binding(task.goal().variables().size()), goals);
    return goals;
}

} // namespace genex
