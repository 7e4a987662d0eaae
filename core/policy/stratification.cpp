#include "core/policy/stratification.h"

#include <numeric>
#include <ranges>

namespace genex {
namespace {

std::vector<RuleConflict> opposedRules(const Policy& policy, std::size_t feature) {
    std::vector<RuleConflict> pairs;
    for (std::size_t raising = 0; raising < policy.rules.size(); ++raising) {
        for (std::size_t lowering = 0;
             lowering < policy.rules.size() && policy.moves(raising, feature).meets(upward); ++lowering) {
            if (policy.moves(lowering, feature).meets(downward)) {
                pairs.push_back({feature, raising, lowering});
            }
        }
    }
    return pairs;
}

std::vector<RuleConflict> unseparated(const Policy& policy, std::vector<RuleConflict> pairs,
                                      const Support& support) {
    std::erase_if(pairs, [&](const RuleConflict& pair) {
        return !sharesContext(policy, pair.raising, pair.lowering, support);
    });
    return pairs;
}

/// Some feature must separate the first pair, so the search branches on those that do.
std::optional<Support> findSupport(const Policy& policy, const std::vector<RuleConflict>& pairs,
                                   const Support& ranked, std::size_t size, const Control& control) {
    if (pairs.empty()) {
        return Support();
    }
    control.checkpoint();
    for (Support left = ranked; size > 0 && !left.empty();) {
        const auto separator = std::ranges::find_if(left, [&](std::size_t feature) {
            return !sharesContext(policy, pairs[0].raising, pairs[0].lowering, {feature});
        });
        if (separator == left.end()) {
            break;
        }
        const std::size_t feature = *separator;
        left.erase(separator);
        if (auto support =
                findSupport(policy, unseparated(policy, pairs, {feature}), left, size - 1, control)) {
            support->insert(std::ranges::lower_bound(*support, feature), feature);
            return support;
        }
    }
    return std::nullopt;
}

std::optional<Support> smallestSupport(const Policy& policy, std::size_t feature, const Support& ranked,
                                       std::size_t k, const Control& control) {
    const auto pairs = opposedRules(policy, feature);
    if (!unseparated(policy, pairs, ranked).empty()) {
        return std::nullopt;
    }
    for (std::size_t size = 0; size <= k; ++size) {
        if (auto support = findSupport(policy, pairs, ranked, size, control)) {
            return support;
        }
    }
    return std::nullopt;
}

void splitContext(const Policy& policy, const Support& support, Context context, std::vector<Context>& into) {
    constexpr std::size_t mostContexts = 256;
    if (context.signs.size() == support.size() || into.size() >= mostContexts) {
        context.signs.resize(support.size(), Sign::Any);
        if (into.size() < mostContexts) {
            into.push_back(std::move(context));
        }
        return;
    }
    const std::size_t feature = support[context.signs.size()];
    const auto narrowed = [&](Sign sign, Move move) {
        Context part = context;
        part.signs.push_back(sign);
        std::erase_if(part.rules, [&](std::size_t rule) { return !policy.moves(rule, feature).has(move); });
        return part;
    };
    auto zero = narrowed(Sign::Zero, Move::StaysZero);
    auto positive = narrowed(Sign::Positive, Move::StaysPositive);
    if (zero.rules == positive.rules) {
        positive.signs.back() = Sign::Any;
    } else {
        splitContext(policy, support, std::move(zero), into);
    }
    splitContext(policy, support, std::move(positive), into);
}

} // namespace

std::vector<int> Ranking::ranks() const {
    std::vector<int> result(supports.size());
    for (std::size_t round = 0; round < supports.size(); ++round) {
        for (std::size_t feature = 0; feature < supports.size(); ++feature) {
            for (const std::size_t supporter : supports[feature]) {
                result[feature] = std::max(result[feature], result[supporter] + 1);
            }
        }
    }
    return result;
}

std::size_t Ranking::k() const {
    std::size_t largest = 1;
    for (const auto& support : supports) {
        largest = std::max(largest, support.size());
    }
    return largest;
}

std::vector<std::size_t> Stratification::offendingRules() const {
    std::set<std::size_t> rules(idleRules.begin(), idleRules.end());
    for (const auto& conflict : conflicts) {
        rules.insert({conflict.raising, conflict.lowering});
    }
    return {rules.begin(), rules.end()};
}

bool surelyChangesSomething(const Policy& policy, std::size_t rule) {
    for (std::size_t feature = 0; feature < policy.features.size(); ++feature) {
        if (!policy.moves(rule, feature).meets(unchanged)) {
            return true;
        }
    }
    return false;
}

bool sharesContext(const Policy& policy, std::size_t rule, std::size_t other, const Support& support) {
    return std::ranges::all_of(support, [&](std::size_t feature) {
        return (policy.moves(rule, feature) & policy.moves(other, feature)).meets(unchanged);
    });
}

Stratification stratify(const Policy& policy, std::size_t k, const Control& control) {
    Stratification result;
    for (std::size_t rule = 0; rule < policy.rules.size(); ++rule) {
        if (!surelyChangesSomething(policy, rule)) {
            result.idleRules.push_back(rule);
        }
    }
    result.ranking.supports.resize(policy.features.size());
    Support ranked;
    Support open(policy.features.size());
    std::iota(open.begin(), open.end(), 0);
    for (bool grew = true; grew;) {
        const Support lower = ranked;
        grew = std::erase_if(open, [&](std::size_t feature) {
                   auto support = smallestSupport(policy, feature, lower, k, control);
                   if (support) {
                       result.ranking.supports[feature] = *support;
                       ranked.push_back(feature);
                   }
                   return support.has_value();
               }) > 0;
    }
    for (const std::size_t feature : open) {
        const auto pairs = opposedRules(policy, feature);
        const auto worst = unseparated(policy, pairs, ranked);
        result.conflicts.push_back(worst.empty() ? pairs[0] : worst[0]);
    }
    return result;
}

Stratification stratifyLeast(const Policy& policy, const Control& control) {
    auto widest = stratify(policy, policy.features.size(), control);
    for (std::size_t k = 1; widest.holds() && k < widest.ranking.k(); ++k) {
        if (auto narrower = stratify(policy, k, control); narrower.holds()) {
            return narrower;
        }
    }
    return widest;
}

std::vector<Context> contextsOf(const Policy& policy, std::size_t feature, const Support& support) {
    Context whole{{}, std::vector<std::size_t>(policy.rules.size()), Change::Same};
    std::iota(whole.rules.begin(), whole.rules.end(), 0);
    std::vector<Context> contexts;
    splitContext(policy, support, whole, contexts);
    for (auto& context : contexts) {
        Moves moves;
        for (const std::size_t rule : context.rules) {
            moves = moves | policy.moves(rule, feature);
        }
        if (moves.meets(upward)) {
            context.direction = moves.meets(downward) ? Change::Any : Change::Up;
        } else if (moves.meets(downward)) {
            context.direction = Change::Down;
        }
    }
    return contexts;
}

} // namespace genex
