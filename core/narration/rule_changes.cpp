#include "core/narration/rule_changes.h"

#include "core/policy/rule_wording.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace genex {
namespace {

/// What a rule says about each feature, but for those of which it only says that they stay equal or are free.
std::vector<std::pair<const Expression*, Clause>> demandsOf(const Policy& policy, std::size_t rule) {
    std::vector<std::pair<const Expression*, Clause>> demands;
    for (std::size_t i = 0; i < policy.features.size(); ++i) {
        if (const Clause clause = policy.rules[rule].clauses[i];
            clause != Clause{.change = Change::Same} && clause != Clause{}) {
            demands.emplace_back(&policy.features[i].expression, clause);
        }
    }
    return demands;
}

} // namespace

bool hasRule(const Policy& other, const Policy& policy, std::size_t rule) {
    const auto wanted = demandsOf(policy, rule);
    const auto isSame = [](const auto& left, const auto& right) {
        return left.second == right.second && *left.first == *right.first;
    };
    for (std::size_t i = 0; i < other.rules.size(); ++i) {
        if (std::ranges::is_permutation(demandsOf(other, i), wanted, isSame)) {
            return true;
        }
    }
    return false;
}

std::string simplificationText(const PolicyBuilt& built, std::size_t rule) {
    const auto& features = built.policy.features;
    const auto& clauses = built.policy.rules[rule].clauses;
    const auto isCovered = [&](const Rule& projected) {
        return std::ranges::equal(projected.clauses, clauses, [](const Clause& narrow, const Clause& wide) {
            return narrow.moves().isWithin(wide.moves());
        });
    };
    const auto origin = std::ranges::find_if(built.projected, isCovered);
    std::vector<std::string> dropped;
    std::vector<std::string> freed;
    for (std::size_t i = 0; i < clauses.size() && origin != built.projected.end(); ++i) {
        if (conditionNotation(features[i], clauses[i]).empty() && origin->clauses[i].before != Sign::Any) {
            dropped.push_back(conditionNotation(features[i], origin->clauses[i]));
        }
        if (clauses[i].change != origin->clauses[i].change) {
            freed.push_back(features[i].name);
        }
    }
    std::vector<std::string> parts;
    for (const auto& [verb, items] : {std::pair("dropped", &dropped), std::pair("freed", &freed)}) {
        if (!items->empty()) {
            parts.push_back(fmt::format("{} {}", verb, fmt::join(*items, ", ")));
        }
    }
    if (const auto count = std::ranges::count_if(built.projected, isCovered); count > 1) {
        parts.push_back("stands for " + counted(count, "rule"));
    }
    return fmt::format("{}", fmt::join(parts, "; "));
}

} // namespace genex
