#include "core/pddl/costs.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace genex {
namespace {

std::optional<double> numberIn(const Syntax& item) {
    double number = 0;
    const char* end = item.text.data() + item.text.size();
    const auto [stop, error] = std::from_chars(item.text.data(), end, number);
    return item.isWord() && error == std::errc() && stop == end && std::isfinite(number)
               ? std::optional(number)
               : std::nullopt;
}

} // namespace

std::optional<CostAmount> readCostAmount(const PddlReader& reader, const Syntax& amount, const Scope& scope) {
    if (const auto number = numberIn(amount)) {
        return CostAmount{.number = *number};
    }
    CostAmount value{.function = amount.isList() ? std::string(amount.head()) : amount.text};
    if (!reader.functions.find(value.function)) {
        return std::nullopt;
    }
    for (const auto& argument : amount.tail()) {
        const auto term = reader.knownTerm(argument, scope);
        if (!term) {
            return std::nullopt;
        }
        value.terms.push_back(*term);
    }
    return value;
}

void readCostValue(const PddlReader& reader, const Syntax& equation, CostValues& values) {
    if (equation.items.size() != 3) {
        return;
    }
    const auto function = readCostAmount(reader, equation.items[1], {});
    if (const auto number = numberIn(equation.items[2]); function && number) {
        std::vector<ObjectId> objects;
        std::ranges::transform(function->terms, std::back_inserter(objects), &Term::index);
        values[function->function][objects] = *number;
    }
}

bool minimizesCost(const PddlReader& reader) {
    return std::ranges::any_of(reader.sections(":metric"), [](const Syntax* metric) {
        const auto parts = metric->tail();
        return parts.size() == 2 && parts[0].text == "minimize" &&
               (parts[1].head() == "total-cost" || parts[1].text == "total-cost");
    });
}

} // namespace genex
