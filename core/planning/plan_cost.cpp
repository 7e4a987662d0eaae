#include "core/planning/plan_cost.h"

#include "core/planning/action_costs.h"

#include <ranges>

namespace genex {
namespace {

bool alwaysCostsOne(const ActionSchema& schema, const CostValues& values) {
    if (schema.costs.size() != 1 || !schema.costs[0].quantified.empty() ||
        !schema.costs[0].condition.parts.empty()) {
        return false;
    }
    const CostAmount& amount = schema.costs[0].amount.value();
    return values.contains(amount.function)
               ? std::ranges::all_of(values.at(amount.function) | std::views::values,
                                     [](double value) { return value == 1; })
               : amount.number == 1;
}

bool hasGeneralCosts(const Task& task) {
    const auto& schemas = task.domain().actions;
    const Costs& costs = task.world().costs;
    const auto isReadable = [](const ActionSchema& schema) {
        return std::ranges::all_of(schema.costs,
                                   [](const CostEffect& cost) { return cost.amount.has_value(); });
    };
    return costs.areMinimized && std::ranges::all_of(schemas, isReadable) &&
           !std::ranges::all_of(
               schemas, [&](const ActionSchema& schema) { return alwaysCostsOne(schema, costs.values); });
}

} // namespace

PlanCost costOf(const Task& task, const Plan& plan) {
    const PlanCost length{static_cast<double>(plan.size())};
    if (!hasGeneralCosts(task)) {
        return length;
    }
    std::map<const CostEffect*, Query> conditions;
    PlanCost general{.isUnit = false};
    State state = task.initialState();
    for (const Action& action : plan) {
        const ActionSchema& schema = task.domain().actions[action.schema];
        for (const CostEffect& cost : schema.costs) {
            const Query::Definition definition{.world = task.world(), .variables = schema.variables};
            const Query& condition =
                conditions.try_emplace(&cost, definition, cost.condition, cost.quantified).first->second;
            const auto add = [&](const Binding& found) {
                const auto value = valueOf(*cost.amount, task.world().costs.values, found);
                general.total += value.value_or(0);
                return value.has_value();
            };
            Binding binding = action.arguments;
            binding.resize(schema.variables.size());
            if (!condition.forEach(state, binding, add)) {
                return length;
            }
        }
        state = task.successor(state, action);
    }
    return general;
}

} // namespace genex
