#pragma once

#include "core/features/batch/state_batch.h"
#include "core/support/algorithms/arena.h"

namespace genex {

/// What the nodes of a graph denote in one batch. A node can be computed once its operands are stored.
/// The const members, and store() on different nodes, may run on several threads.
class BatchDenotations {
public:
    /// A thread's working memory.
    struct Scratch {
        std::vector<Lanes> members;
        std::vector<Lanes> candidates;
        BatchNumber number;
    };

    explicit BatchDenotations(const ExpressionGraph& graph) : graph_(&graph) {}

    /// Forgets what is stored, and keeps the memory. Both must outlive their use here.
    void reset(const StateBatch& batch, const Control& control);
    const StateBatch& batch() const { return *batch_; }
    std::size_t storedBytes() const { return arena_.usedBytes(); }

    void reserve(NodeId id);
    void store(NodeId id);

    std::span<const Lanes> storedConcept(NodeId id) const { return {arrays_[id], batch_->objectCount()}; }
    const BatchRole& storedRole(NodeId id) const { return roles_[slots_[id]]; }

    /// Computes a concept or a distance table into the scratch.
    std::span<const Lanes> array(const Node& node, Scratch& scratch) const;
    BatchRole role(const Node& node) const;
    const BatchNumber& number(const Node& node, Scratch& scratch) const;

    /// Applies n_count or b_empty to the objects of a concept or the pairs of a role.
    const BatchNumber& measure(Constructor constructor, std::span<const Lanes> items, Scratch& scratch) const;

private:
    /// The part of a distance table that is not all zero.
    struct Extent {
        std::uint32_t firstObject = 0;
        std::uint32_t objects = 0;
        std::uint32_t planes = 0;
    };

    Extent extentOf(const Lanes* table) const;
    std::size_t distancePlanes() const { return std::bit_width(batch_->objectCount()); }
    std::size_t arrayLength(const Node& node) const;
    void computeArray(const Node& node, Lanes* into) const;
    void computeComparison(const Node& node, Lanes* into) const;
    void computeTable(const Node& node, Lanes* into) const;
    void computeDistanceSum(const Node& node, BatchNumber& into) const;
    Lanes notIncluded(const Node& node) const;

    const ExpressionGraph* graph_;
    const StateBatch* batch_ = nullptr;
    const Control* control_ = nullptr;
    Arena<Lanes, 3> arena_;
    std::vector<Lanes*> arrays_;
    std::vector<std::uint32_t> slots_; ///< Of a role among the roles, and of a table among the extents.
    std::vector<Extent> extents_;
    std::vector<BatchRole> roles_;
};

} // namespace genex
