#pragma once

#include "core/features/batch/denotations.h"
#include "core/support/control/control.h"

namespace genex {

/// Evaluates all the features of a graph, a batch of states at a time. The graph must outlive it.
class BatchEvaluator {
public:
    /// Reads the features of the loaded batch. Each thread needs its own.
    class Reader {
    public:
        explicit Reader(const BatchEvaluator& evaluator) : evaluator_(evaluator) {}

        /// Valid until the next call.
        const BatchNumber& operator()(std::size_t feature);

    private:
        const BatchEvaluator& evaluator_;
        BatchDenotations::Scratch scratch_;
        std::optional<NodeId> inScratch_;
        std::span<const Lanes> members_;
    };

    explicit BatchEvaluator(const ExpressionGraph& graph);

    /// Computes the shared subexpressions. The batch must stay as it is while features are read.
    void load(const StateBatch& batch, const Control& control = Control::none());

private:
    const ExpressionGraph& graph_;
    BatchDenotations denotations_;
    BitSet stored_; ///< A concept that is only counted is computed when it is read, and never stored.
    std::vector<std::vector<NodeId>> waves_; ///< A node's operands are in earlier waves.
};

} // namespace genex
