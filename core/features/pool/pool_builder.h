#pragma once

#include "core/features/pool/sample_denotations.h"
#include "core/support/algorithms/huge_pages.h"

#include <absl/container/flat_hash_set.h>

namespace genex {

/// Takes the candidates that a grammar proposes, price by price, and keeps those that are new on the
/// sample. Candidates are judged in parallel and admitted in order, so threads do not change the pool.
class PoolBuilder {
public:
    PoolBuilder(const Vocabulary& vocabulary, const std::vector<SampleState>& sample,
                const PoolOptions& options, const Control& control);
    PoolBuilder(const PoolBuilder&) = delete;
    PoolBuilder& operator=(const PoolBuilder&) = delete;
    ~PoolBuilder() = default;

    const ExpressionGraph& graph() const { return pool_.graph; }
    std::size_t featureCount() const { return pool_.size(); }
    bool isFull() const { return pool_.cutAt.has_value(); }

    /// The kept nodes of one price that can be operands.
    const std::vector<NodeId>& concepts(int price) const { return levels_[price].concepts; }
    const std::vector<NodeId>& singletons(int price) const { return levels_[price].singletons; }
    const std::vector<NodeId>& roles(int price) const { return levels_[price].roles; }
    const std::vector<NodeId>& distanceTables(int price) const { return levels_[price].tables; }

    /// Sets and tables that are proposed from now on have this price, and features one more.
    void beginPrice(int price);

    /// Proposes a node, unless it is too deep.
    void propose(Constructor constructor, NodeId first, std::optional<NodeId> second = {});
    void propose(const Node& node);

    /// Proposes a concept or a role, however large, at the price and the depth of a predicate.
    void proposeAsPrimitive(const Expression& expression);

    /// Judges what has been proposed, so that it shows in the lists.
    void settle();

    /// Stores nodes for use as operands, whether or not they are new. They give no features.
    std::vector<NodeId> addParts(const std::vector<Node>& nodes);
    SampleDenotations::Fingerprint fingerprint(const Node& node) const;

    void addUserFeatures();
    Pool finish();

private:
    using Hash = SampleDenotations::Hash;
    using Fingerprint = SampleDenotations::Fingerprint;
    using HashSet = absl::flat_hash_set<Hash, absl::Hash<Hash>, std::equal_to<>, HugePageAllocator<Hash>>;

    struct Level {
        std::vector<NodeId> concepts;
        std::vector<NodeId> singletons;
        std::vector<NodeId> roles;
        std::vector<NodeId> tables;
    };

    /// Nothing for a candidate that earlier rounds have made redundant.
    std::optional<Fingerprint> judge(const Node& node, SampleDenotations::Scratch& scratch) const;
    void admit(const Node& node, const Fingerprint& print, std::vector<NodeId>& toStore);
    void addFeature(NodeId id);
    NodeId addExpression(const Expression& expression);

    const PoolOptions& options_;
    const Control& control_;
    Pool pool_;
    SampleDenotations sample_;
    int price_ = 0;
    std::size_t judged_ = 0;
    std::vector<Level> levels_;
    std::vector<Node> proposed_;
    std::vector<std::optional<Fingerprint>> verdicts_;
    std::vector<NodeId> userFeatures_;
    HashSet knownSets_;
    HashSet knownValues_;
};

} // namespace genex
