#pragma once

// As in Fast Downward, an action does not exist if the problem gives no value for its cost.

#include "core/planning/task.h"

namespace genex {

/// A problem with neither values nor a metric leaves costs aside, and has all its actions.
inline bool givesCosts(const Costs& costs) {
    return costs.areMinimized || !costs.values.empty();
}

std::optional<double> valueOf(const CostAmount& amount, const CostValues& values, const Binding& binding);

/// Whether the costs that the action always has are defined.
bool hasCost(const ActionSchema& schema, const Costs& costs, const Binding& arguments);

/// Whether the action could be taken if its cost were defined.
bool lacksOnlyItsCost(const Task& task, StateView state, const Action& action);

/// Visits the arguments for which the static facts let an action ask for a function's value, some of them
/// more than once.
void forEachCostArguments(const World& world,
                          Callback<void(const std::string&, const std::vector<ObjectId>&)> visit);

/// A warning's text, if an action that seems reachable has no cost.
std::optional<std::string> undefinedCostIn(const Task& task);

} // namespace genex
