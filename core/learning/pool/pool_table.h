#pragma once

#include "core/features/batch/batch_evaluator.h"
#include "core/features/pool/pool.h"
#include "core/learning/data/example.h"
#include "core/policy/policy.h"

#include <absl/container/flat_hash_map.h>

namespace genex {

/// How each feature of a pool moves across one transition.
struct TransitionBits {
    BitSet up;
    BitSet down;
    BitSet positiveBefore;
    BitSet positiveAfter;

    Move move(std::size_t feature) const {
        const Value before = positiveBefore.test(feature) ? 2 : 0;
        const Value after = before + (up.test(feature) ? 1 : 0) - (down.test(feature) ? 1 : 0);
        return moveBetween(before, positiveAfter.test(feature) ? after : 0);
    }
};

using Columns = std::vector<const TransitionBits*>;

/// Evaluates a pool on transitions, and remembers the bits. The dataset must outlive it.
class PoolTable {
public:
    PoolTable(const Dataset& dataset, std::shared_ptr<const Pool> pool);

    const Pool& pool() const { return *pool_; }

    /// A batch costs the same whether it is full or not, so free lanes go to transitions that may be
    /// asked for next. A call may forget what is neither asked for nor likely.
    void evaluate(const Examples& examples, const Control& control, const Examples& likelyNext = {});

    /// For transitions of the latest call of evaluate().
    const TransitionBits& operator[](const Example& example) const { return *known_.at(keyOf(example)); }
    Columns columns(const Examples& examples) const;

    /// The number of features times the number of batches so far, as a measure of work.
    std::size_t work() const { return work_; }

private:
    /// A transition's problem, source and target.
    using Key = std::tuple<ProblemId, State, State>;

    static Key keyOf(const Example& example) { return {example.problem, example.source, example.target}; }
    void forgetAllBut(const Examples& examples);
    void evaluateBatch(std::span<const ExamplePointer> examples, const Control& control);

    const Dataset& dataset_;
    std::shared_ptr<const Pool> pool_;
    BatchEvaluator evaluator_;
    absl::flat_hash_map<Key, std::unique_ptr<TransitionBits>> known_;
    std::size_t work_ = 0;
};

} // namespace genex
