#include "core/policy/compiled_policy.h"

namespace genex {
namespace {

constexpr Moves fromZero{Move::StaysZero, Move::LeavesZero};
constexpr Moves fromPositive{Move::ReachesZero, Move::Rises, Move::Falls, Move::StaysPositive};

bool reads(const Expression& expression, Callback<bool(PredicateId)> isMeant) {
    if (expression.query) {
        return readsPredicate(expression.query->formula, isMeant);
    }
    const Symbol& symbol = expression.symbol;
    return (!symbol.name.empty() && symbol.kind == Symbol::Kind::Predicate && isMeant(symbol.index)) ||
           std::ranges::any_of(expression.operands,
                               [&](const Expression& operand) { return reads(operand, isMeant); });
}

} // namespace

CompiledPolicy::CompiledPolicy(const Vocabulary& vocabulary, Policy policy)
    : policy_(std::move(policy)),
      graph_(vocabulary, policy_.expressions()),
      allowing_(wordsFor(policy_.rules.size()) * featureCount() * moveCount),
      demands_(policy_.rules.size()),
      conditions_(policy_.rules.size()) {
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
        std::ranges::copy_if(demands_[rule], std::back_inserter(conditions_[rule]), [](const Demand& demand) {
            return !demand.moves.meets(fromZero) || !demand.moves.meets(fromPositive);
        });
        std::ranges::stable_partition(demands_[rule],
                                      [](const Demand& demand) { return !demand.moves.meets(unchanged); });
    }
    findServedRules(*vocabulary.domain());
}

void CompiledPolicy::findServedRules(const Domain& domain) {
    for (const ActionSchema& schema : domain.actions) {
        const auto isWritten = [&](PredicateId predicate) {
            return domain.predicates[predicate].kind == Predicate::Kind::Derived ||
                   std::ranges::any_of(schema.effects, [&](const Effect& effect) {
                       return std::ranges::count(effect.literals, predicate, &EffectLiteral::predicate) > 0;
                   });
        };
        BitSet& served = servedRules_.emplace_back(policy_.rules.size(), true);
        for (std::size_t feature = 0; feature < featureCount(); ++feature) {
            const bool mayChange = reads(policy_.features[feature].expression, isWritten);
            for (std::size_t rule = 0; rule < policy_.rules.size() && !mayChange; ++rule) {
                if (!policy_.moves(rule, feature).meets(unchanged)) {
                    served.reset(rule);
                }
            }
        }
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

std::vector<std::size_t> CompiledPolicy::openRules(StateEvaluator& evaluator) const {
    const auto mayStart = [&](const Demand& demand) {
        return demand.moves.meets(evaluator.value(demand.feature) == 0 ? fromZero : fromPositive);
    };
    std::vector<std::size_t> open;
    for (std::size_t rule = 0; rule < conditions_.size(); ++rule) {
        if (std::ranges::all_of(conditions_[rule], mayStart)) {
            open.push_back(rule);
        }
    }
    return open;
}

std::optional<std::size_t> CompiledPolicy::acceptingRule(std::span<const std::size_t> open,
                                                         StateEvaluator& evaluator) const {
    const auto isMet = [&](const Demand& demand) {
        if (demand.moves == downward) {
            return evaluator.falls(demand.feature);
        }
        return demand.moves.has(
            moveBetween(evaluator.value(demand.feature), evaluator.successorValue(demand.feature)));
    };
    const auto found = std::ranges::find_if(
        open, [&](std::size_t rule) { return std::ranges::all_of(demands_[rule], isMet); });
    return found == open.end() ? std::nullopt : std::optional(*found);
}

} // namespace genex
