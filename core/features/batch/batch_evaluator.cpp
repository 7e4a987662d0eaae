#include "core/features/batch/batch_evaluator.h"

namespace genex {

BatchEvaluator::BatchEvaluator(const ExpressionGraph& graph)
    : graph_(graph), denotations_(graph), stored_(graph.size()) {
    std::vector<std::uint8_t> heights(graph.size());
    for (NodeId id = 0; id < graph.size(); ++id) {
        const Node& node = graph[id];
        const bool measures =
            node.constructor == Constructor::Count || node.constructor == Constructor::Empty;
        for (std::size_t i = node.operandCount(); i-- > 0;) {
            const NodeId operand = node.operand(i);
            heights[id] = std::max<std::uint8_t>(heights[id], heights[operand] + 1);
            if (!measures || graph[operand].sort() == Sort::Role) {
                stored_.set(operand);
            }
        }
    }
    stored_.forEach([&](std::size_t id) {
        waves_.resize(std::max<std::size_t>(waves_.size(), heights[id] + 1));
        waves_[heights[id]].push_back(static_cast<NodeId>(id));
    });
}

void BatchEvaluator::load(const StateBatch& batch, const Control& control) {
    constexpr std::size_t nodesPerJob = 512;
    denotations_.reset(batch, control);
    for (const auto& wave : waves_) {
        for (const NodeId id : wave) {
            denotations_.reserve(id);
        }
        parallelRanges(wave.size(), nodesPerJob, [&](std::size_t begin, std::size_t end) {
            control.checkpoint();
            for (std::size_t i = begin; i < end; ++i) {
                denotations_.store(wave[i]);
            }
        });
    }
}

const BatchNumber& BatchEvaluator::Reader::operator()(std::size_t feature) {
    const ExpressionGraph& graph = evaluator_.graph_;
    const Node& node = graph[graph.features()[feature]];
    if (node.operandCount() == 0 || evaluator_.stored_.test(node.first)) {
        return evaluator_.denotations_.number(node, scratch_);
    }
    // A concept's count and its emptiness are neighbours in a pool.
    if (std::exchange(inScratch_, node.first) != node.first) {
        members_ = evaluator_.denotations_.array(graph[node.first], scratch_);
    }
    return evaluator_.denotations_.measure(node.constructor, members_, scratch_);
}

} // namespace genex
