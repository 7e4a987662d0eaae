#include "core/features/pool/pool_builder.h"

namespace genex {
namespace {

/// Larger rounds make the threads wait less often, and do more work in vain once the pool is full.
constexpr std::size_t candidatesPerRound = 1 << 14;

/// Bounds the work where nearly every candidate is a duplicate, and the count of features never would.
constexpr std::size_t candidatesPerFeature = 40;

bool isFeature(const Node& node) {
    return node.sort() == Sort::Boolean || node.sort() == Sort::Number;
}

} // namespace

PoolBuilder::PoolBuilder(const Vocabulary& vocabulary, const std::vector<SampleState>& sample,
                         const PoolOptions& options, const Control& control)
    : options_(options),
      control_(control),
      pool_{ExpressionGraph(vocabulary), {}, {}},
      sample_(pool_.graph, sample, control),
      levels_(options.complexity + 1) {
    for (const auto& feature : options.banned) {
        knownValues_.insert(fingerprint(pool_.graph[addExpression(feature)]).own);
    }
    // They are kept even if the sample cannot tell them from another: the user may know better.
    for (const auto& feature : options.added) {
        if (std::ranges::find(options.banned, feature) == options.banned.end()) {
            userFeatures_.push_back(addExpression(feature));
            knownValues_.insert(fingerprint(pool_.graph[userFeatures_.back()]).own);
        }
    }
}

NodeId PoolBuilder::addExpression(const Expression& expression) {
    const auto firstNew = static_cast<NodeId>(pool_.graph.size());
    const NodeId root = pool_.graph.add(expression);
    for (NodeId id = firstNew; id < root; ++id) {
        sample_.store({&id, 1}, control_);
    }
    return root;
}

void PoolBuilder::addUserFeatures() {
    for (const NodeId feature : userFeatures_) {
        addFeature(feature);
    }
}

void PoolBuilder::beginPrice(int price) {
    settle();
    price_ = price;
}

void PoolBuilder::propose(Constructor constructor, NodeId first, std::optional<NodeId> second) {
    Node node{.constructor = constructor,
              .depth = pool_.graph[first].depth,
              .first = first,
              .second = second.value_or(0)};
    if (second) {
        node.depth = std::max(node.depth, pool_.graph[*second].depth);
    }
    if (constructor != Constructor::Distance && constructor != Constructor::DistancesFrom) {
        ++node.depth;
    }
    propose(node);
}

void PoolBuilder::propose(const Node& node) {
    if (node.depth <= options_.depth && !isFull()) {
        proposed_.push_back(node);
        if (proposed_.size() == candidatesPerRound) {
            settle();
        }
    }
}

void PoolBuilder::proposeAsPrimitive(const Expression& expression) {
    std::array<NodeId, 2> operands{expression.symbol.id, 0};
    std::ranges::transform(expression.operands, operands.begin(), [&](const Expression& operand) {
        const std::size_t known = pool_.graph.size();
        const NodeId id = addExpression(operand);
        if (id >= known) {
            sample_.store({&id, 1}, control_);
        }
        return id;
    });
    propose({.constructor = expression.constructor,
             .positions = expression.positions,
             .first = operands[0],
             .second = operands[1]});
}

SampleDenotations::Fingerprint PoolBuilder::fingerprint(const Node& node) const {
    SampleDenotations::Scratch scratch;
    return sample_.fingerprint(node, scratch, [](Hash) { return false; });
}

std::optional<PoolBuilder::Fingerprint> PoolBuilder::judge(const Node& node,
                                                           SampleDenotations::Scratch& scratch) const {
    const auto& known = isFeature(node) ? knownValues_ : knownSets_;
    const auto print = sample_.fingerprint(node, scratch, [&](Hash hash) { return known.contains(hash); });
    return known.contains(print.own) ? std::nullopt : std::optional(print);
}

void PoolBuilder::settle() {
    // Smaller jobs balance the threads better, and cost more to hand out.
    constexpr std::size_t candidatesPerJob = 256;
    verdicts_.resize(proposed_.size());
    parallelRanges(proposed_.size(), candidatesPerJob, [&](std::size_t begin, std::size_t end) {
        control_.checkpoint();
        SampleDenotations::Scratch scratch;
        for (std::size_t i = begin; i < end; ++i) {
            verdicts_[i] = judge(proposed_[i], scratch);
        }
    });
    std::vector<NodeId> toStore;
    for (std::size_t i = 0; i < proposed_.size() && !isFull(); ++i) {
        if (const auto& print = verdicts_[i]) {
            admit(proposed_[i], *print, toStore);
        }
    }
    sample_.store(toStore, control_);
    judged_ += proposed_.size();
    proposed_.clear();
    if (!isFull() && (sample_.storedBytes() > options_.maxBytes ||
                      judged_ / candidatesPerFeature > std::max(options_.maxFeatures, candidatesPerRound))) {
        pool_.cutAt = price_ + 1;
    }
}

void PoolBuilder::admit(const Node& node, const Fingerprint& print, std::vector<NodeId>& toStore) {
    if (isFeature(node)) {
        if (knownValues_.insert(print.own).second) {
            addFeature(pool_.graph.append(node));
        }
        return;
    }
    if (!knownSets_.insert(print.own).second) {
        return;
    }
    const NodeId id = pool_.graph.append(node);
    Level& level = levels_[price_];
    if (node.sort() == Sort::DistanceTable) {
        level.tables.push_back(id);
        toStore.push_back(id);
        return;
    }
    for (const auto& [constructor, hash] :
         {std::pair(Constructor::Count, print.count), {Constructor::Empty, print.emptiness}}) {
        if (knownValues_.insert(hash).second) {
            addFeature(pool_.graph.append({.constructor = constructor, .first = id}));
        }
    }
    // The cheapest use of a set costs two more, and that of a set too deep to nest, in a distance, three.
    if (price_ + (node.depth < options_.depth ? 2 : 3) > options_.complexity) {
        return;
    }
    toStore.push_back(id);
    if (node.sort() == Sort::Concept) {
        level.concepts.push_back(id);
        if (print.isSingleton) {
            level.singletons.push_back(id);
        }
    } else if (!print.isEmpty) {
        level.roles.push_back(id);
    }
}

void PoolBuilder::addFeature(NodeId id) {
    if (pool_.size() >= options_.maxFeatures) {
        pool_.cutAt = price_ + 1;
        return;
    }
    pool_.graph.addFeature(id);
    pool_.prices.push_back(static_cast<std::uint8_t>(price_ + 1));
}

std::vector<NodeId> PoolBuilder::addParts(const std::vector<Node>& nodes) {
    std::vector<NodeId> ids;
    ids.reserve(nodes.size());
    for (const auto& node : nodes) {
        ids.push_back(pool_.graph.append(node));
    }
    sample_.store(ids, control_);
    return ids;
}

Pool PoolBuilder::finish() {
    settle();
    pool_.graph.dropUnused();
    return std::move(pool_);
}

} // namespace genex
