#include "core/planning/action_costs.h"

#include "core/pddl/formula.h"
#include "core/planning/relaxation.h"
#include "core/planning/relaxed_rules.h"

#include <fmt/format.h>

namespace genex {
namespace {

/// A larger problem is not grounded just to be read, and is judged by its static facts.
constexpr std::size_t mostObjectsToGround = 300;

bool isFunction(const CostEffect& cost) {
    return cost.amount && !cost.amount->function.empty();
}

bool isAlwaysAFunction(const CostEffect& cost) {
    return isFunction(cost) && cost.quantified.empty() && cost.condition.parts.empty();
}

std::vector<ObjectId> argumentsOf(const CostAmount& amount, const Binding& binding) {
    std::vector<ObjectId> objects;
    objects.reserve(amount.terms.size());
    for (const Term term : amount.terms) {
        objects.push_back(term.isVariable ? binding[term.index] : term.index);
    }
    return objects;
}

/// Binds the cost's variables, as the static conditions on them allow.
Query staticQueryFor(const World& world, const ActionSchema& schema, const CostEffect& cost) {
    const Variables own = freeVariablesOf(atomOf(0, cost.amount->terms));
    Variables unknown = own;
    Formula allowed;
    for (Formula& conjunct : conjunctsOf(allOf({schema.precondition, cost.condition}))) {
        if (const Variables free = freeVariablesOf(conjunct);
            (free & own).any() && isStatic(*world.domain, conjunct)) {
            unknown |= free;
            allowed.parts.push_back(std::move(conjunct));
        }
    }
    return {{.world = world, .variables = schema.variables}, allowed, listOf(unknown)};
}

std::optional<Binding> firstWithoutValue(const Query& query, StateView atoms, const ActionSchema& schema,
                                         const CostAmount& amount, const CostValues& values) {
    std::optional<Binding> first;
    Binding binding(schema.variables.size());
    query.forEach(atoms, binding, [&](const Binding& found) {
        if (!valueOf(amount, values, found)) {
            first = found;
        }
        return !first;
    });
    return first;
}

std::string undefinedCostText(const World& world, const ActionSchema& schema, const CostAmount& amount,
                              const Binding& binding) {
    std::string term = amount.function;
    for (const ObjectId object : argumentsOf(amount, binding)) {
        term += " " + world.objects[object].name;
    }
    return fmt::format("({}) has no value, so the cost of '{}' is undefined there; {}", term, schema.name,
                       givesCosts(world.costs)
                           ? "an action without a cost does not exist"
                           : "with no values and no metric, costs are left aside, but Fast Downward drops "
                             "such actions");
}

} // namespace

std::optional<double> valueOf(const CostAmount& amount, const CostValues& values, const Binding& binding) {
    if (amount.function.empty()) {
        return amount.number;
    }
    const auto table = values.find(amount.function);
    if (table == values.end()) {
        return std::nullopt;
    }
    const auto entry = table->second.find(argumentsOf(amount, binding));
    return entry == table->second.end() ? std::nullopt : std::optional(entry->second);
}

bool hasCost(const ActionSchema& schema, const Costs& costs, const Binding& arguments) {
    return std::ranges::all_of(schema.costs, [&](const CostEffect& cost) {
        return !isAlwaysAFunction(cost) || valueOf(*cost.amount, costs.values, arguments);
    });
}

bool lacksOnlyItsCost(const Task& task, StateView state, const Action& action) {
    const ActionSchema& schema = task.domain().actions[action.schema];
    Binding binding = action.arguments;
    binding.resize(schema.variables.size());
    return !hasCost(schema, task.world().costs, binding) &&
           Query({.world = task.world(), .variables = schema.variables}, schema.precondition, {})
               .isSatisfiable(state, binding);
}

void forEachCostArguments(const World& world,
                          Callback<void(const std::string&, const std::vector<ObjectId>&)> visit) {
    for (const ActionSchema& schema : world.domain->actions) {
        for (const CostEffect& cost : schema.costs) {
            if (isFunction(cost)) {
                Binding binding(schema.variables.size());
                staticQueryFor(world, schema, cost).forEach({}, binding, [&](const Binding& found) {
                    visit(cost.amount->function, argumentsOf(*cost.amount, found));
                    return true;
                });
            }
        }
    }
}

std::optional<std::string> undefinedCostIn(const Task& task) {
    const World& world = task.world();
    std::optional<std::unique_ptr<const Relaxation>> relaxation;
    for (const ActionSchema& schema : task.domain().actions) {
        for (const CostEffect& cost : schema.costs) {
            if (!isAlwaysAFunction(cost)) {
                continue;
            }
            auto binding = firstWithoutValue(staticQueryFor(world, schema, cost), {}, schema, *cost.amount,
                                             world.costs.values);
            // Sound problems leave out what cannot happen, such as a lift's ride from a floor it never is at.
            if (binding && !relaxation) {
                relaxation = task.objectCount() <= mostObjectsToGround
                                 ? Relaxation::of(task, Control::current())
                                 : nullptr;
            }
            if (binding && *relaxation) {
                const Query applicable({world, schema.variables},
                                       withoutDenials(task.domain(), schema.precondition),
                                       firstVariables(schema.parameterCount));
                binding = firstWithoutValue(applicable, (*relaxation)->atoms(), schema, *cost.amount,
                                            world.costs.values);
            }
            if (binding) {
                return undefinedCostText(world, schema, *cost.amount, *binding);
            }
        }
    }
    return std::nullopt;
}

} // namespace genex
