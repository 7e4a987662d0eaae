#pragma once

#include "core/features/batch/batch_evaluator.h"
#include "core/planning/state_registry.h"
#include "core/planning/state_shape.h"
#include "core/policy/compiled_policy.h"
#include "core/support/algorithms/components.h"

namespace genex {

/// Expands the states that a policy can reach in one problem, deepest first, judging successors a batch
/// at a time. Goal states are not expanded. The policy, the task and the control must outlive it.
class Exploration {
public:
    Exploration(const CompiledPolicy& policy, const Task& task, bool keepEdges, const Control& control);

    /// Expands a few states. Returns false if there were none left.
    bool advance();

    const StateRegistry& states() const { return states_; }
    /// Only where the edges are kept.
    std::span<const Value> values(StateId id) const {
        return {values_.data() + id * featureCount_, featureCount_};
    }
    const std::vector<StateId>& stuck() const { return stuck_; }
    const std::vector<StateId>& open() const { return open_; }
    std::size_t judged() const { return judged_; }

    /// The accepted transitions, if they were asked for.
    const Digraph& edges() const { return edges_; }

private:
    struct Pending {
        std::size_t parent; ///< In the list of states that are being expanded.
        std::size_t begin;
        std::size_t size;
    };

    StateView stateOf(const Pending& pending) const {
        return {pendingAtoms_.data() + pending.begin, pending.size};
    }
    void expandBatch();
    void expandLazily();
    void judgePending();
    void evaluatePending();
    void reach(StateView state, StateId parent, const Value* values);

    const CompiledPolicy& policy_;
    const Task& task_;
    const Control& control_;
    bool keepEdges_;
    /// Queries gain nothing from a batch, and most need not be evaluated to reject a move.
    bool isLazy_;
    std::size_t featureCount_;
    StateEvaluator stateEvaluator_;
    BatchEvaluator batchEvaluator_;
    StateBatch batch_;

    StateShapes shapes_;
    StateRegistry seenShapes_;
    StateRegistry states_;
    std::vector<Value> values_;
    std::vector<StateId> open_;
    std::vector<StateId> stuck_;
    Digraph edges_;
    std::size_t judged_ = 0;

    std::vector<StateId> expanding_;
    std::vector<bool> moved_;
    std::vector<Pending> pending_;
    std::vector<Atom> pendingAtoms_;
    std::vector<Value> pendingValues_;
};

} // namespace genex
