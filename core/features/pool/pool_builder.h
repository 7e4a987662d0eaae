#pragma once

#include "core/features/pool/sample_denotations.h"
#include "core/features/pool/seen_hashes.h"

namespace genex {

/// Takes the candidates that a grammar proposes, price by price, and keeps those that are new on the
/// sample. Candidates are judged in parallel, and the first of equal ones is kept, so threads do not change
/// the pool.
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
    using Claim = SeenHashes::Claim;

    struct Level {
        std::vector<NodeId> concepts;
        std::vector<NodeId> singletons;
        std::vector<NodeId> roles;
        std::vector<NodeId> tables;
    };

    struct Survivor {
        Node node;
        Fingerprint print;
    };

    /// Nothing will be built on such a concept, so only its measures need to be new.
    bool isOnlyMeasured(const Node& node) const {
        return price_ + 2 > options_.complexity && node.sort() == Sort::Concept;
    }
    std::optional<Fingerprint> judge(const Node& node, SampleDenotations::Scratch& scratch) const;
    /// The candidates that earlier rounds have not made redundant, in order.
    std::vector<std::vector<Survivor>> judge() const;
    void admit(const std::vector<std::vector<Survivor>>& survivors);
    void admitSet(const Survivor& survivor, std::span<const Claim> measures);
    void addFeature(NodeId id);
    NodeId addExpression(const Expression& expression);

    const PoolOptions& options_;
    const Control& control_;
    Pool pool_;
    SampleDenotations sample_;
    int price_ = 0;

    std::vector<Level> levels_;
    std::vector<Node> proposed_;
    std::vector<Claim> setClaims_;
    std::vector<Claim> valueClaims_;
    std::vector<NodeId> unstored_; ///< Operands of this price, which a pool that fills up never needs.
    std::vector<NodeId> userFeatures_;
    SeenHashes knownSets_;
    SeenHashes knownValues_;
};

} // namespace genex
