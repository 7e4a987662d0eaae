#include "core/learning/learners/genex/projection.h"

namespace genex {
namespace {

class Simplifier {
public:
    Simplifier(Policy& policy, const Ranking& ranking, const std::vector<MoveRow>& bad)
        : policy_(policy), ranking_(ranking), bad_(bad) {}

    /// Puts loosen(clause) in the place of each clause, where the policy stays sound.
    void loosenAll(Callback<Clause(Clause)> loosen) {
        for (std::size_t rule = 0; rule < policy_.rules.size(); ++rule) {
            for (std::size_t feature = policy_.features.size(); feature-- > 0;) {
                const Moves allowedBefore = policy_.moves(rule, feature);
                Clause& clause = policy_.rules[rule].clauses[feature];
                const Clause original = std::exchange(clause, loosen(clause));
                // A condition that its effect implies stays, as in the paper: {n>0} ↦ {n↓}.
                if (policy_.moves(rule, feature) == allowedBefore || !isSound(rule, feature)) {
                    clause = original;
                }
            }
        }
        dropSubsumedRules(policy_);
    }

private:
    bool isSound(std::size_t rule, std::size_t loosened) const {
        for (std::size_t feature = 0; feature < policy_.features.size(); ++feature) {
            const bool isAffected =
                feature == loosened || std::ranges::count(ranking_.supports[feature], loosened) > 0;
            if (isAffected && !staysMonotone(feature, rule)) {
                return false;
            }
        }
        return surelyChangesSomething(policy_, rule) && std::ranges::none_of(bad_, [&](const MoveRow& moves) {
                   return accepts(policy_.rules[rule], moves);
               });
    }

    bool staysMonotone(std::size_t feature, std::size_t rule) const {
        const Moves mine = policy_.moves(rule, feature);
        for (std::size_t other = 0; other < policy_.rules.size(); ++other) {
            const Moves theirs = policy_.moves(other, feature);
            const bool opposed = (mine.meets(upward) && theirs.meets(downward)) ||
                                 (mine.meets(downward) && theirs.meets(upward));
            if (opposed && sharesContext(policy_, rule, other, ranking_.supports[feature])) {
                return false;
            }
        }
        return true;
    }

    Policy& policy_;
    const Ranking& ranking_;
    const std::vector<MoveRow>& bad_;
};

} // namespace

std::vector<MoveRow> movesOf(const Columns& transitions, const std::vector<std::size_t>& poolIndices) {
    std::vector<MoveRow> rows;
    for (const TransitionBits* bits : transitions) {
        std::ranges::transform(poolIndices, std::back_inserter(rows.emplace_back()),
                               [&](std::size_t feature) { return bits->move(feature); });
    }
    return rows;
}

std::vector<Rule> project(const std::vector<MoveRow>& good) {
    std::vector<Rule> rules;
    for (const auto& moves : good) {
        Rule rule;
        std::ranges::transform(moves, std::back_inserter(rule.clauses), projectionOf);
        if (std::ranges::find(rules, rule) == rules.end()) {
            rules.push_back(std::move(rule));
        }
    }
    return rules;
}

void simplify(Policy& policy, const Ranking& ranking, const std::vector<MoveRow>& bad, Simplification level) {
    Simplifier simplifier(policy, ranking, bad);
    if (level != Simplification::None) {
        simplifier.loosenAll([](Clause clause) { return Clause{.change = clause.change}; });
    }
    if (level == Simplification::Full) {
        simplifier.loosenAll([](Clause clause) { return Clause{.before = clause.before}; });
    }
}

bool accepts(const Rule& rule, const MoveRow& moves) {
    return std::ranges::equal(rule.clauses, moves,
                              [](const Clause& clause, Move move) { return clause.moves().has(move); });
}

} // namespace genex
