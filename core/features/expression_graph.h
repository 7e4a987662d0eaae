#pragma once

#include "core/features/expression.h"

#include "core/support/algorithms/huge_pages.h"
#include <map>

namespace genex {

using NodeId = std::uint32_t;

struct Node {
    Constructor constructor = Constructor::Top;
    std::array<std::uint8_t, 2> positions{};
    std::uint8_t depth = 0;  ///< Nested concept and role constructors, as the pool's bound counts them.
    std::uint32_t first = 0; ///< The first operand, or else the symbol or the query.
    std::uint32_t second = 0;

    Sort sort() const { return signatureOf(constructor).sort; }
    bool isQuery() const {
        return constructor == Constructor::BooleanQuery || constructor == Constructor::NumberQuery;
    }
    std::size_t operandCount() const { return std::min<std::size_t>(signatureOf(constructor).sets, 2); }
    NodeId operand(std::size_t index) const { return index == 0 ? first : second; }

    auto operator<=>(const Node&) const = default;
};

/// Features with their subexpressions shared. An operand always has a lower id than its user.
/// A distance has two operands here: a table of the distances from its start, and its end.
class ExpressionGraph {
public:
    explicit ExpressionGraph(Vocabulary vocabulary) : vocabulary_(std::move(vocabulary)) {}
    ExpressionGraph(Vocabulary vocabulary, const std::vector<Expression>& features);

    const Vocabulary& vocabulary() const { return vocabulary_; }
    std::size_t size() const { return nodes_.size(); }
    const Node& operator[](NodeId id) const { return nodes_[id]; }

    const std::vector<std::shared_ptr<const FeatureQuery>>& queries() const { return queries_; }

    /// The node of a distance that is finite just where this query holds, if the graph has one.
    std::optional<NodeId> distanceBehind(const Node& query) const { return distancesBehind_[query.first]; }

    /// For callers that know the node to be new.
    NodeId append(const Node& node) {
        nodes_.push_back(node);
        return static_cast<NodeId>(nodes_.size() - 1);
    }
    void reserve(std::size_t nodes) { nodes_.reserve(nodes); }
    NodeId add(const Expression& expression);
    Expression expressionOf(NodeId id) const;

    void addFeature(NodeId id) { features_.push_back(id); }
    const std::vector<NodeId>& features() const { return features_; }
    Expression feature(std::size_t index) const { return expressionOf(features_[index]); }

    /// Forgets the nodes that no feature needs, and renumbers the rest.
    void dropUnused();

private:
    NodeId intern(const Node& node);

    Vocabulary vocabulary_;
    std::vector<Node, HugePageAllocator<Node>> nodes_;
    std::vector<NodeId> features_;
    std::vector<std::shared_ptr<const FeatureQuery>> queries_;
    std::vector<std::optional<NodeId>> distancesBehind_; ///< By query.
    std::map<Node, NodeId> interned_;
};

} // namespace genex
