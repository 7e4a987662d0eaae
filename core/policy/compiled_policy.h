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

    /// Judges the evaluator's state and successor, and evaluates no more features than that takes.
    std::optional<std::size_t> acceptingRule(StateEvaluator& evaluator) const;

private:
    struct Demand {
        std::size_t feature;
        Moves moves;
    };

    Policy policy_;
    ExpressionGraph graph_;

    /// For each 64 rules, each feature and each move: the rules that allow it.
    std::vector<Word> allowing_;

    /// For each rule, what it demands. Sure changes come first, since most transitions fail them.
    std::vector<std::vector<Demand>> demands_;
};

} // namespace genex
