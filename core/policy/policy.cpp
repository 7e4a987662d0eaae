#include "core/policy/policy.h"

#include "core/features/wording.h"

#include <fmt/format.h>

namespace genex {

Clause projectionOf(Move move) {
    Clause clause{move == Move::StaysZero || move == Move::LeavesZero ? Sign::Zero : Sign::Positive,
                  Change::Same};
    if (!unchanged.has(move)) {
        clause.change = upward.has(move) ? Change::Up : Change::Down;
    }
    return clause;
}

std::vector<Expression> Policy::expressions() const {
    std::vector<Expression> result;
    std::ranges::transform(features, std::back_inserter(result), &Feature::expression);
    return result;
}

int Policy::complexity() const {
    int total = 0;
    for (const auto& feature : features) {
        total += feature.expression.complexity();
    }
    return total;
}

std::optional<std::size_t> objectingFeature(const Rule& rule, std::span<const Value> before,
                                            std::span<const Value> after) {
    for (std::size_t feature = 0; feature < rule.clauses.size(); ++feature) {
        if (!rule.clauses[feature].moves().has(moveBetween(before[feature], after[feature]))) {
            return feature;
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> acceptingRule(const Policy& policy, std::span<const Value> before,
                                         std::span<const Value> after) {
    for (std::size_t rule = 0; rule < policy.rules.size(); ++rule) {
        if (!objectingFeature(policy.rules[rule], before, after)) {
            return rule;
        }
    }
    return std::nullopt;
}

void dropSubsumedRules(Policy& policy) {
    const auto isWithin = [&](std::size_t narrow, std::size_t wide) {
        for (std::size_t feature = 0; feature < policy.features.size(); ++feature) {
            if (!policy.moves(narrow, feature).isWithin(policy.moves(wide, feature))) {
                return false;
            }
        }
        return narrow != wide;
    };
    for (std::size_t rule = policy.rules.size(); rule-- > 0;) {
        for (std::size_t other = 0; other < policy.rules.size(); ++other) {
            if (isWithin(rule, other)) {
                policy.rules.erase(policy.rules.begin() + static_cast<std::ptrdiff_t>(rule));
                break;
            }
        }
    }
}

bool isFeatureName(std::string_view name) {
    return !name.empty() && name[0] >= 'a' &&
           name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_") == std::string_view::npos;
}

void requireFeatureName(const std::string& name) {
    if (!isFeatureName(name)) {
        throw InputError(name,
                         "a name starts with a letter, and has only lower-case letters, digits, '-' and '_'");
    }
}

Feature FeatureNamer::operator()(Expression expression, const std::string& stem) {
    std::string& name = namesByText_[expression.text()];
    if (name.empty()) {
        const auto first = validName(stem);
        name = first;
        for (int number = 2; !taken_.insert(name).second; ++number) {
            name = fmt::format("{}-{}", first, number);
        }
    }
    return {name, std::move(expression)};
}

void FeatureNamer::remember(const Feature& feature) {
    namesByText_[feature.expression.text()] = feature.name;
    taken_.insert(feature.name);
}

} // namespace genex
