#pragma once

#include "core/features/state_evaluator.h"
#include "core/policy/policy.h"

namespace genex {

/// A policy prepared for judging many transitions. It is immutable, so threads can share it.
class CompiledPolicy {
public:
    CompiledPolicy(const Vocabulary& vocabulary, Policy policy);

    const Policy& policy() const { return policy_; }
    const ExpressionGraph& graph() const { return graph_; }
    std::size_t featureCount() const { return policy_.features.size(); }

    bool accepts(const Value* before, const Value* after) const;

    // These two evaluate no more features than they must.

    /// The rules whose conditions hold in the evaluator's state, in order.
    std::vector<std::size_t> openRules(StateEvaluator& evaluator) const;
    /// The first of those that accepts the evaluator's successor.
    std::optional<std::size_t> acceptingRule(std::span<const std::size_t> open,
                                             StateEvaluator& evaluator) const;

    /// False if the rule demands a change of a feature that reads nothing which the schema writes.
    bool mayAccept(std::size_t rule, std::size_t schema) const { return servedRules_[schema].test(rule); }

private:
    struct Demand {
        std::size_t feature;
        Moves moves;
    };

    void findServedRules(const Domain& domain);

    Policy policy_;
    ExpressionGraph graph_;

    /// For each 64 rules, each feature and each move: the rules that allow it.
    std::vector<Word> allowing_;

    /// For each rule, what it demands. Sure changes come first, since most transitions fail them.
    std::vector<std::vector<Demand>> demands_;
    /// For each rule, the demands that a state alone can fail, in the order of their features.
    std::vector<std::vector<Demand>> conditions_;
    std::vector<BitSet> servedRules_; ///< By schema.
};

} // namespace genex
