#include "core/features/expression_graph.h"

namespace genex {

ExpressionGraph::ExpressionGraph(Vocabulary vocabulary, const std::vector<Expression>& features)
    : vocabulary_(std::move(vocabulary)) {
    for (const auto& feature : features) {
        addFeature(add(feature));
    }
    for (const NodeId test : features_) {
        for (const NodeId distance :
             nodes_[test].constructor == Constructor::BooleanQuery ? features_ : std::vector<NodeId>()) {
            if (nodes_[distance].isQuery() &&
                asksIfFinite(*queries_[nodes_[test].first], *queries_[nodes_[distance].first])) {
                distancesBehind_[nodes_[test].first] = distance;
            }
        }
    }
}

NodeId ExpressionGraph::intern(const Node& node) {
    const auto known = interned_.find(node);
    return known != interned_.end() ? known->second : interned_[node] = append(node);
}

NodeId ExpressionGraph::add(const Expression& expression) {
    if (expression.query) {
        queries_.push_back(expression.query);
        distancesBehind_.emplace_back();
        return append({.constructor = expression.constructor,
                       .first = static_cast<std::uint32_t>(queries_.size() - 1)});
    }
    std::vector<NodeId> operands;
    operands.reserve(expression.operands.size());
    for (const auto& operand : expression.operands) {
        operands.push_back(add(operand));
    }
    if (operands.size() == 3) {
        const Constructor pairing = expression.operands[0].sort() == Sort::Role ? Constructor::StartsAndSteps
                                                                                : Constructor::DistancesFrom;
        operands = {intern({.constructor = pairing, .first = operands[0], .second = operands[1]}),
                    operands[2]};
    }
    return intern({.constructor = expression.constructor,
                   .positions = expression.positions,
                   .first = operands.empty() ? expression.symbol.id : operands[0],
                   .second = operands.size() == 2 ? operands[1] : 0});
}

Expression ExpressionGraph::expressionOf(NodeId id) const {
    const Node& node = nodes_[id];
    Expression expression;
    expression.constructor = node.constructor;
    expression.positions = node.positions;
    expression.query = node.isQuery() ? queries_[node.first] : nullptr;
    if (node.operandCount() == 0 && !signatureOf(node.constructor).arguments.empty()) {
        expression.symbol = vocabulary_[node.first];
    }
    for (std::size_t i = 0; i < node.operandCount(); ++i) {
        auto operand = expressionOf(node.operand(i));
        if (operand.sort() == Sort::DistanceTable) {
            expression.operands = std::move(operand.operands);
        } else {
            expression.operands.push_back(std::move(operand));
        }
    }
    return expression;
}

void ExpressionGraph::dropUnused() {
    BitSet used(nodes_.size());
    for (const NodeId feature : features_) {
        used.set(feature);
    }
    for (std::size_t id = nodes_.size(); id-- > 0;) {
        for (std::size_t i = used.test(id) ? nodes_[id].operandCount() : 0; i-- > 0;) {
            used.set(nodes_[id].operand(i));
        }
    }
    std::vector<NodeId, HugePageAllocator<NodeId>> renumbered(nodes_.size());
    NodeId next = 0;
    used.forEach([&](std::size_t id) {
        Node node = nodes_[id];
        const std::size_t operands = node.operandCount();
        node.first = operands > 0 ? renumbered[node.first] : node.first;
        node.second = operands > 1 ? renumbered[node.second] : node.second;
        nodes_[next] = node;
        renumbered[id] = next++;
    });
    nodes_.resize(next);
    nodes_.shrink_to_fit();
    for (NodeId& feature : features_) {
        feature = renumbered[feature];
    }
    interned_.clear();
    std::ranges::fill(distancesBehind_, std::nullopt);
}

} // namespace genex
