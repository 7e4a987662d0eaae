#include "core/policy/exploration.h"

namespace genex {
namespace {

/// A batch costs about as much as this many states evaluated one at a time.
constexpr std::size_t fewestStatesForBatch = 6;

/// Beyond this, a batch's closures and distances cost more than they save.
constexpr std::size_t mostObjectsForBatch = 200;

} // namespace

Exploration::Exploration(const CompiledPolicy& policy, const Task& task, bool keepEdges)
    : policy_(policy),
      task_(task),
      keepEdges_(keepEdges),
      featureCount_(policy.featureCount()),
      stateEvaluator_(policy.graph(), task),
      batchEvaluator_(policy.graph()),
      shapes_(task) {
    reach(task.initialState(), noState, stateEvaluator_.values(task.initialState()).data());
}

void Exploration::reach(StateView state, StateId parent, const Value* values) {
    // Features cannot tell states of one shape apart, so one stands for all, unless the edges are wanted.
    if (!keepEdges_ && shapes_.mayMerge() &&
        (states_.find(state) || !seenShapes_.insert(shapes_.of(state)).isNew)) {
        return;
    }
    const auto [id, isNew] = states_.insert(state, parent);
    if (isNew) {
        values_.insert(values_.end(), values, values + featureCount_);
        if (!task_.isGoal(state)) {
            open_.push_back(id);
        }
    }
    if (keepEdges_) {
        edges_.resize(states_.size());
        if (parent != noState && std::ranges::find(edges_[parent], id) == edges_[parent].end()) {
            edges_[parent].push_back(id);
        }
    }
}

bool Exploration::advance(const Control& control) {
    expanding_.clear();
    moved_.clear();
    const std::size_t judgedBefore = judged_;
    // Stops where one more state of the same branching would spill into another batch.
    for (std::size_t widest = 0;
         !open_.empty() && judged_ == judgedBefore && pending_.size() + widest < laneCount;) {
        expanding_.push_back(open_.back());
        moved_.push_back(false);
        open_.pop_back();
        std::size_t successors = 0;
        task_.forEachSuccessor(states_[expanding_.back()], [&](const Action&, StateView next) {
            pending_.push_back({expanding_.size() - 1, pendingAtoms_.size(), next.size()});
            pendingAtoms_.insert(pendingAtoms_.end(), next.begin(), next.end());
            widest = std::max(widest, ++successors);
            if (pending_.size() == laneCount) {
                judgePending(control);
            }
            return true;
        });
    }
    judgePending(control);
    for (std::size_t i = 0; i < expanding_.size(); ++i) {
        if (!moved_[i]) {
            stuck_.push_back(expanding_[i]);
        }
    }
    return !expanding_.empty();
}

void Exploration::evaluatePending() {
    pendingValues_.resize(pending_.size() * featureCount_);
    if (pending_.size() < fewestStatesForBatch || task_.objectCount() > mostObjectsForBatch) {
        for (std::size_t i = 0; i < pending_.size(); ++i) {
            stateEvaluator_.setState(stateOf(pending_[i]));
            for (std::size_t feature = 0; feature < featureCount_; ++feature) {
                pendingValues_[i * featureCount_ + feature] = stateEvaluator_.value(feature);
            }
        }
        return;
    }
    batch_.clear();
    for (std::size_t lane = 0; lane < pending_.size(); ++lane) {
        batch_.place(lane, task_, stateOf(pending_[lane]));
    }
    batch_.seal();
    batchEvaluator_.load(batch_);
    BatchEvaluator::Reader read(batchEvaluator_);
    for (std::size_t feature = 0; feature < featureCount_; ++feature) {
        read(feature).scatter(&pendingValues_[feature], pending_.size(), featureCount_);
    }
}

void Exploration::judgePending(const Control& control) {
    control.checkpoint();
    evaluatePending();
    for (std::size_t i = 0; i < pending_.size(); ++i) {
        const StateId parent = expanding_[pending_[i].parent];
        const Value* after = pendingValues_.data() + i * featureCount_;
        if (policy_.accepts(values(parent).data(), after)) {
            moved_[pending_[i].parent] = true;
            reach(stateOf(pending_[i]), parent, after);
        }
    }
    judged_ += pending_.size();
    pending_.clear();
    pendingAtoms_.clear();
}

} // namespace genex
