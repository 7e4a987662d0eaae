#include "core/policy/compiled_policy.h"

namespace genex {

CompiledPolicy::CompiledPolicy(const Vocabulary& vocabulary, Policy policy)
    : policy_(std::move(policy)),
      graph_(vocabulary, policy_.expressions()),
      allowing_(wordsFor(policy_.rules.size()) * featureCount() * moveCount),
      demands_(policy_.rules.size()) {
    for (std::size_t rule = 0; rule < policy_.rules.size(); ++rule) {
        for (std::size_t feature = 0; feature < featureCount(); ++feature) {
            const Clause& clause = policy_.rules[rule].clauses[feature];
            if (clause != Clause()) {
                demands_[rule].push_back({feature, policy_.moves(rule, feature)});
            }
            for (std::size_t move = 0; move < moveCount; ++move) {
                if (clause.moves().has(static_cast<Move>(move))) {
                    allowing_[(rule / wordBits * featureCount() + feature) * moveCount + move] |= bitAt(rule);
                }
            }
        }
        std::ranges::stable_partition(demands_[rule],
                                      [](const Demand& demand) { return !demand.moves.meets(unchanged); });
    }
}

bool CompiledPolicy::accepts(const Value* before, const Value* after) const {
    const Word* allowing = allowing_.data();
    for (std::size_t first = 0; first < policy_.rules.size(); first += wordBits) {
        Word rules = ~Word{0};
        for (std::size_t feature = 0; feature < featureCount(); ++feature, allowing += moveCount) {
            rules &= allowing[static_cast<std::size_t>(moveBetween(before[feature], after[feature]))];
        }
        if (rules != 0) {
            return true;
        }
    }
    return false;
}

std::optional<std::size_t> CompiledPolicy::acceptingRule(StateEvaluator& evaluator) const {
    const auto mayStart = [&](const Demand& demand) {
        const Clause start{.before = evaluator.value(demand.feature) == 0 ? Sign::Zero : Sign::Positive};
        return demand.moves.meets(start.moves());
    };
    const auto isMet = [&](const Demand& demand) {
        return demand.moves.has(
            moveBetween(evaluator.value(demand.feature), evaluator.successorValue(demand.feature)));
    };
    for (std::size_t rule = 0; rule < demands_.size(); ++rule) {
        if (std::ranges::all_of(demands_[rule], mayStart) && std::ranges::all_of(demands_[rule], isMet)) {
            return rule;
        }
    }
    return std::nullopt;
}

} // namespace genex
