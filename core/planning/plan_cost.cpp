#include "core/planning/plan_cost.h"

#include <ranges>

namespace genex {
namespace {

std::optional<double> valueOf(const CostAmount& amount, const CostValues& values, const Binding& binding) {
    if (amount.function.empty()) {
        return amount.number;
    }
    std::vector<ObjectId> objects;
    objects.reserve(amount.terms.size());
    for (const Term term : amount.terms) {
        objects.push_back(term.isVariable ? binding[term.index] : term.index);
    }
    const auto table = values.find(amount.function);
    return table != values.end() && table->second.contains(objects) ? std::optional(table->second.at(objects))
                                                                    : std::nullopt;
}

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
    const auto& values = task.world().costValues;
    const auto isReadable = [](const ActionSchema& schema) {
        return std::ranges::all_of(schema.costs,
                                   [](const CostEffect& cost) { return cost.amount.has_value(); });
    };
    return values && std::ranges::all_of(schemas, isReadable) &&
           !std::ranges::all_of(schemas,
                                [&](const ActionSchema& schema) { return alwaysCostsOne(schema, *values); });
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
                const auto value = valueOf(*cost.amount, *task.world().costValues, found);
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
