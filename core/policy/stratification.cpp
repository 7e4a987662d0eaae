#include "core/policy/stratification.h"

#include "core/support/algorithms/smallest_hitting_set.h"

#include <numeric>
#include <ranges>

namespace genex {
namespace {

std::vector<RuleConflict> opposedRules(const Policy& policy, std::size_t feature) {
    std::vector<std::size_t> lowering;
    for (std::size_t rule = 0; rule < policy.rules.size(); ++rule) {
        if (policy.moves(rule, feature).meets(downward)) {
            lowering.push_back(rule);
        }
    }
    std::vector<RuleConflict> pairs;
    for (std::size_t rule = 0; rule < policy.rules.size(); ++rule) {
        if (policy.moves(rule, feature).meets(upward)) {
            std::ranges::transform(lowering, std::back_inserter(pairs),
                                   [&](std::size_t other) { return RuleConflict{feature, rule, other}; });
        }
    }
    return pairs;
}

/// Ranks features from the bottom up. A support must separate each rule that may raise its feature from each
/// that may lower it, so finding one is a hitting-set problem.
class Stratifier {
public:
    Stratifier(const Policy& policy, const Control& control)
        : policy_(policy),
          control_(control),
          ranked_(policy.features.size()),
          supports_(policy.features.size()),
          obstacles_(policy.features.size()) {
        for (std::size_t rule = 0; rule < policy.rules.size(); ++rule) {
            staysZero_.push_back(featuresThatMay(rule, Move::StaysZero));
            staysPositive_.push_back(featuresThatMay(rule, Move::StaysPositive));
        }
    }

    /// Ranks all that can be ranked with supports of up to k features.
    void rank(std::size_t k) {
        for (BitSet lower; lower != ranked_;) {
            lower = ranked_;
            for (std::size_t feature = 0; feature < supports_.size(); ++feature) {
                if (auto support = lower.test(feature) ? std::nullopt : smallestSupport(feature, lower, k)) {
                    supports_[feature] = std::move(*support);
                    ranked_.set(feature);
                }
            }
        }
    }

    /// Whether a larger k would rank another feature.
    bool canRankMore() {
        return std::ranges::any_of(unranked(),
                                   [&](std::size_t feature) { return !obstacle(feature, ranked_); });
    }

    Stratification result() {
        Stratification result;
        result.ranking.supports = supports_;
        for (std::size_t rule = 0; rule < policy_.rules.size(); ++rule) {
            if (!surelyChangesSomething(policy_, rule)) {
                result.idleRules.push_back(rule);
            }
        }
        for (const std::size_t feature : unranked()) {
            result.conflicts.push_back(
                obstacle(feature, ranked_).value_or(opposedRules(policy_, feature)[0]));
        }
        return result;
    }

private:
    BitSet featuresThatMay(std::size_t rule, Move move) const {
        BitSet features(supports_.size());
        for (std::size_t feature = 0; feature < features.size(); ++feature) {
            if (policy_.moves(rule, feature).has(move)) {
                features.set(feature);
            }
        }
        return features;
    }

    std::vector<std::size_t> unranked() const { return (BitSet(ranked_.size(), true) - ranked_).indices(); }

    /// Those of some features that cannot keep one and the same value under both rules.
    BitSet separating(const RuleConflict& pair, const BitSet& features) const {
        return features - (staysZero_[pair.raising] & staysZero_[pair.lowering]) -
               (staysPositive_[pair.raising] & staysPositive_[pair.lowering]);
    }

    /// A pair of rules that keeps the feature from being ranked above the given ones, whatever k is.
    std::optional<RuleConflict> obstacle(std::size_t feature, const BitSet& lower) {
        // An obstacle mostly lasts for many rounds.
        auto& last = obstacles_[feature];
        const auto isUnseparated = [&](const RuleConflict& pair) { return separating(pair, lower).none(); };
        if (!last || !isUnseparated(*last)) {
            const auto pairs = opposedRules(policy_, feature);
            const auto found = std::find_if(pairs.rbegin(), pairs.rend(), isUnseparated);
            last = found == pairs.rend() ? std::nullopt : std::optional(*found);
        }
        return last;
    }

    std::optional<Support> smallestSupport(std::size_t feature, const BitSet& lower, std::size_t k) {
        control_.checkpoint();
        if (obstacle(feature, lower)) {
            return std::nullopt;
        }
        std::vector<BitSet> separators;
        for (const RuleConflict& pair : opposedRules(policy_, feature)) {
            separators.push_back(separating(pair, lower));
        }
        return smallestHittingSet(separators, lower, k, control_);
    }

    const Policy& policy_;
    const Control& control_;
    BitSet ranked_;
    std::vector<Support> supports_;
    std::vector<std::optional<RuleConflict>> obstacles_;
    std::vector<BitSet> staysZero_; ///< By rule.
    std::vector<BitSet> staysPositive_;
};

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
    Stratifier stratifier(policy, control);
    stratifier.rank(k);
    return stratifier.result();
}

Stratification stratifyLeast(const Policy& policy, const Control& control) {
    Stratifier stratifier(policy, control);
    for (std::size_t k = 1; stratifier.canRankMore(); ++k) {
        stratifier.rank(k);
    }
    return stratifier.result();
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
