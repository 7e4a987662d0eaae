#include "core/practice/copied_costs.h"

#include "core/planning/action_costs.h"

#include <ranges>
#include <set>

namespace genex {
namespace {

std::map<std::string, double> medianCosts(const CostValues& values) {
    std::map<std::string, double> medians;
    for (const auto& [function, table] : values) {
        std::vector<double> sorted;
        std::ranges::copy(table | std::views::values, std::back_inserter(sorted));
        std::ranges::sort(sorted);
        medians[function] = sorted[sorted.size() / 2];
    }
    return medians;
}

std::size_t distinctCount(const std::vector<ObjectId>& objects) {
    return std::set(objects.begin(), objects.end()).size();
}

} // namespace

Costs copiedCosts(const Costs& model, const World& larger, const std::vector<ObjectId>& originals) {
    constexpr std::size_t mostValues = 2'000'000;
    const auto medians = medianCosts(model.values);
    Costs costs = model;
    std::size_t asked = 0;
    forEachCostArguments(larger, [&](const std::string& function, const std::vector<ObjectId>& objects) {
        if (++asked > mostValues) {
            throw InputError(larger.domain->name, "a problem of this size needs too many action costs");
        }
        std::vector<ObjectId> models;
        std::ranges::transform(objects, std::back_inserter(models),
                               [&](ObjectId object) { return originals[object]; });
        // A place and its copy are two places, and not at the distance that one has from itself.
        const bool isLikeItsModel = distinctCount(models) == distinctCount(objects);
        const auto table = model.values.find(function);
        const bool hasTable = table != model.values.end();
        if (hasTable && isLikeItsModel && table->second.contains(models)) {
            costs.values[function][objects] = table->second.at(models);
        } else if (!model.arePartial || !isLikeItsModel) {
            costs.values[function][objects] = hasTable ? medians.at(function) : 1;
        }
    });
    return costs;
}

} // namespace genex
