#include "core/features/pool/pool_builder.h"
#include <ranges>

namespace genex {
namespace {

/// Larger rounds make the threads wait less often, and do more work in vain once the pool is full.
constexpr std::size_t candidatesPerRound = 1 << 14;

/// Bounds the work where nearly every candidate is a duplicate, and the count of features never would.
constexpr std::size_t candidatesPerFeature = 40;

constexpr std::size_t nodesPerFeature = 4;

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
    // Room that is never touched costs nothing, and growing would copy the nodes on one thread.
    pool_.graph.reserve(std::min(options.maxFeatures, PoolOptions().maxFeatures) * nodesPerFeature);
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
    for (const NodeId feature : std::exchange(userFeatures_, {})) {
        pool_.graph.addFeature(feature);
        pool_.prices.push_back(static_cast<std::uint8_t>(price_ + 1));
    }
}

void PoolBuilder::beginPrice(int price) {
    settle();
    sample_.compute(std::exchange(unstored_, {}), control_);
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
    return sample_.fingerprint(node, scratch, [](Hash) { return false; }).value();
}

std::optional<PoolBuilder::Fingerprint> PoolBuilder::judge(const Node& node,
                                                           SampleDenotations::Scratch& scratch) const {
    if (isOnlyMeasured(node)) {
        const Fingerprint print = sample_.measuresOf(node, scratch);
        return knownValues_.contains(print.count) && knownValues_.contains(print.emptiness)
                   ? std::nullopt
                   : std::optional(print);
    }
    const SeenHashes& known = isFeature(node) ? knownValues_ : knownSets_;
    return sample_.fingerprint(node, scratch, [&](Hash hash) { return known.contains(hash); });
}

std::vector<std::vector<PoolBuilder::Survivor>> PoolBuilder::judge() const {
    // Smaller jobs balance the threads better, and cost more to hand out.
    constexpr std::size_t candidatesPerJob = 256;
    std::vector<std::vector<Survivor>> survivors((proposed_.size() + candidatesPerJob - 1) /
                                                 candidatesPerJob);
    parallelRanges(proposed_.size(), candidatesPerJob, [&](std::size_t begin, std::size_t end) {
        control_.checkpoint();
        SampleDenotations::Scratch scratch;
        std::vector<Survivor> own;
        own.reserve(end - begin);
        for (const Node& node : std::span(proposed_).subspan(begin, end - begin)) {
            if (const auto print = judge(node, scratch)) {
                own.push_back({node, *print});
            }
        }
        survivors[begin / candidatesPerJob] = std::move(own);
    });
    return survivors;
}

void PoolBuilder::settle() {
    admit(judge());
    pool_.candidates += proposed_.size();
    proposed_.clear();
    if (!isFull() &&
        (sample_.storedBytes() > options_.maxBytes ||
         pool_.candidates / candidatesPerFeature > std::max(options_.maxFeatures, candidatesPerRound))) {
        pool_.cutAt = price_ + 1;
    }
}

void PoolBuilder::admit(const std::vector<std::vector<Survivor>>& survivors) {
    std::vector<Claim>& sets = setClaims_;
    sets.clear();
    for (const auto& [node, print] : std::views::join(survivors)) {
        if (!isFeature(node) && !isOnlyMeasured(node)) {
            sets.push_back({print.own});
        }
    }
    knownSets_.insert(sets);
    std::vector<Claim>& values = valueClaims_;
    values.clear();
    auto set = sets.cbegin();
    const auto isNextNew = [&](const Node& node) { return isOnlyMeasured(node) || set++->isNew; };
    for (const auto& [node, print] : std::views::join(survivors)) {
        if (isFeature(node)) {
            values.push_back({print.own});
        } else if (isNextNew(node) && node.sort() != Sort::DistanceTable) {
            values.push_back({print.count});
            values.push_back({print.emptiness});
        }
    }
    knownValues_.insert(values);

    const std::size_t reserved = unstored_.size();
    set = sets.cbegin();
    auto value = values.cbegin();
    for (const Survivor& survivor : std::views::join(survivors)) {
        if (isFull()) {
            break;
        }
        if (isFeature(survivor.node)) {
            if (value++->isNew) {
                addFeature(pool_.graph.append(survivor.node));
            }
        } else if (isNextNew(survivor.node)) {
            const auto first =
                std::exchange(value, value + (survivor.node.sort() == Sort::DistanceTable ? 0 : 2));
            admitSet(survivor, {first, value});
        }
    }
    sample_.reserve(std::span(unstored_).subspan(reserved));
}

void PoolBuilder::admitSet(const Survivor& survivor, std::span<const Claim> measures) {
    const auto& [node, print] = survivor;
    if (isOnlyMeasured(node) && !measures[0].isNew && !measures[1].isNew) {
        return;
    }
    const NodeId id = pool_.graph.append(node);
    Level& level = levels_[price_];
    if (node.sort() == Sort::DistanceTable) {
        level.tables.push_back(id);
        unstored_.push_back(id);
        return;
    }
    for (const auto& [constructor, claim] :
         {std::pair(Constructor::Count, measures[0]), {Constructor::Empty, measures[1]}}) {
        if (claim.isNew) {
            addFeature(pool_.graph.append({.constructor = constructor, .first = id}));
        }
    }
    // The cheapest use of a set costs two more, and that of a set too deep to nest, in a distance, three.
    if (price_ + (node.depth < options_.depth ? 2 : 3) > options_.complexity) {
        return;
    }
    unstored_.push_back(id);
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
    // The bounds may have ended the pool before their turn.
    addUserFeatures();
    pool_.graph.dropUnused();
    return std::move(pool_);
}

} // namespace genex
