#include "core/policy/exploration.h"

namespace genex {
namespace {

/// A batch costs about as much as this many states evaluated one at a time.
constexpr std::size_t fewestStatesForBatch = 6;

/// Beyond this, a batch's closures and distances cost more than they save.
constexpr std::size_t mostObjectsForBatch = 200;

} // namespace

Exploration::Exploration(const CompiledPolicy& policy, const Task& task, bool keepEdges,
                         const Control& control)
    : policy_(policy),
      task_(task),
      control_(control),
      keepEdges_(keepEdges),
      isLazy_(!keepEdges && !policy.graph().queries().empty()),
      featureCount_(policy.featureCount()),
      stateEvaluator_(policy.graph(), task, control),
      batchEvaluator_(policy.graph()),
      shapes_(task) {
    reach(task.initialState(), noState,
          isLazy_ ? nullptr : stateEvaluator_.values(task.initialState()).data());
}

void Exploration::reach(StateView state, StateId parent, const Value* values) {
    // Features cannot tell states of one shape apart, so one stands for all, unless the edges are wanted.
    if (!keepEdges_ && shapes_.mayMerge() &&
        (states_.find(state) || !seenShapes_.insert(shapes_.of(state)).isNew)) {
        return;
    }
    const auto [id, isNew] = states_.insert(state, parent);
    if (isNew) {
        values_.insert(values_.end(), values, values + (values ? featureCount_ : 0));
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

bool Exploration::advance() {
    if (open_.empty()) {
        return false;
    }
    isLazy_ ? expandLazily() : expandBatch();
    return true;
}

void Exploration::expandLazily() {
    control_.checkpoint();
    const StateId id = open_.back();
    open_.pop_back();
    stateEvaluator_.setState(states_[id]);
    const auto rules = policy_.openRules(stateEvaluator_);
    bool hasMoved = false;
    State next;
    for (std::size_t schema = 0; schema < task_.domain().actions.size(); ++schema) {
        if (std::ranges::none_of(rules, [&](std::size_t rule) { return policy_.mayAccept(rule, schema); })) {
            continue;
        }
        task_.forEachAction(states_[id], schema, [&](const Action& action) {
            control_.checkpoint();
            ++judged_;
            task_.apply(states_[id], action, next);
            stateEvaluator_.setSuccessor(next);
            if (policy_.acceptingRule(rules, stateEvaluator_) && !std::ranges::equal(states_[id], next)) {
                hasMoved = true;
                reach(next, id, nullptr);
            }
            return true;
        });
    }
    if (!hasMoved) {
        stuck_.push_back(id);
    }
}

void Exploration::expandBatch() {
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
                judgePending();
            }
            return true;
        });
    }
    judgePending();
    for (std::size_t i = 0; i < expanding_.size(); ++i) {
        if (!moved_[i]) {
            stuck_.push_back(expanding_[i]);
        }
    }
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
    batchEvaluator_.load(batch_, control_);
    BatchEvaluator::Reader read(batchEvaluator_);
    for (std::size_t feature = 0; feature < featureCount_; ++feature) {
        read(feature).scatter(&pendingValues_[feature], pending_.size(), featureCount_);
    }
}

void Exploration::judgePending() {
    control_.checkpoint();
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
