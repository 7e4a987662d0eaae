#include "core/features/pool/maps.h"
#include "core/features/pool/pool_builder.h"
#include "core/features/pool/triangles.h"

namespace genex {
namespace {

using enum Constructor;

/// Dearer sets would give more distances, which multiply and fill the pool before its bound.
constexpr int dearestSourceSet = 4;

/// Proposes what the grammar has at each price. docs/method.md lists the rules.
class GrammarRules {
public:
    GrammarRules(PoolBuilder& builder, const PoolOptions& options)
        : builder_(builder),
          options_(options),
          vocabulary_(builder.graph().vocabulary()),
          isRich_(options.grammar == Grammar::Rich) {}

    void proposeAt(int price) {
        builder_.beginPrice(price);
        if (price <= 1) {
            proposePrimitives(price);
        } else {
            proposeRoles(price);
            proposeComparisons(price);
            proposeConcepts(price);
            proposeDistances(price);
        }
        builder_.settle();
    }

private:
    void proposePrimitives(int price) {
        if (price == 1) {
            builder_.addUserFeatures();
            builder_.propose({.constructor = Top});
            builder_.propose({.constructor = Bottom});
        }
        for (const auto& symbol : vocabulary_.symbols()) {
            if (price == 0 && symbol.arity == 0) {
                builder_.propose({.constructor = Nullary, .first = symbol.id});
            } else if (price == 1 && symbol.arity == 1) {
                builder_.propose({.constructor = symbol.kind == Symbol::Kind::Constant ? OneOf : Primitive,
                                  .first = symbol.id});
            }
        }
        for (const auto& symbol : vocabulary_.symbols()) {
            if (price == 1 && (symbol.arity == 2 || (symbol.arity > 2 && isRich_))) {
                proposePositions(symbol);
            }
        }
        if (price == 1 && isRich_ && options_.hasMaps) {
            std::ranges::for_each(mapPartsOf(vocabulary_),
                                  [&](const Expression& part) { builder_.proposeAsPrimitive(part); });
        }
    }

    void proposePositions(const Symbol& symbol) {
        const auto arity = static_cast<std::uint8_t>(symbol.arity);
        for (std::uint8_t i = 0; i < arity; ++i) {
            if (arity > 2) {
                builder_.propose({.constructor = Primitive, .positions = {i, 0}, .first = symbol.id});
            }
            for (std::uint8_t j = i + 1; j < arity; ++j) {
                builder_.propose({.constructor = RolePrimitive, .positions = {i, j}, .first = symbol.id});
            }
        }
    }

    /// Each binary predicate that occurs in the goal, with its goal version. These are made apart from the
    /// lists, where one of the two may have given way to another predicate that agrees with it on the sample.
    const std::vector<GoalPair>& goalPairs() {
        if (goalPairs_) {
            return *goalPairs_;
        }
        auto& pairs = goalPairs_.emplace();
        for (const auto& symbol : vocabulary_.symbols()) {
            if (symbol.kind != Symbol::Kind::Predicate || symbol.arity != 2) {
                continue;
            }
            const Node wanted{.constructor = RolePrimitive,
                              .positions = {0, 1},
                              .first = vocabulary_.goalVersionOf(symbol.index).id};
            if (!builder_.fingerprint(wanted).isEmpty) {
                const auto ids = builder_.addParts(
                    {{.constructor = RolePrimitive, .positions = {0, 1}, .first = symbol.id}, wanted});
                pairs.push_back({ids[0], ids[1]});
            }
        }
        return pairs;
    }

    void proposeRoles(int price) {
        for (const NodeId role : builder_.roles(price - 1)) {
            if (builder_.graph()[role].constructor != Inverse) {
                builder_.propose(Inverse, role);
            }
            if (price == 2) {
                builder_.propose(Closure, role);
            }
        }
        if (price == 3) {
            for (const auto [actual, wanted] : goalPairs()) {
                builder_.propose(RoleAnd, wanted, actual);
            }
            for (const NodeId role : builder_.roles(1)) {
                for (const NodeId targets : builder_.concepts(1)) {
                    builder_.propose(Restrict, role, targets);
                }
            }
        }
        if (isRich_ && price >= trianglePrice && price <= trianglePrice + 1) {
            proposeTriangles(builder_, goalPairs(), price);
        }
    }

    void proposeComparisons(int price) {
        if (price != 3) {
            return;
        }
        for (const auto [actual, wanted] : goalPairs()) {
            builder_.propose(Equal, actual, wanted);
        }
        if (!isRich_) {
            return;
        }
        for (const NodeId left : builder_.roles(1)) {
            for (const NodeId right : builder_.roles(1)) {
                if (left < right) {
                    builder_.propose(Equal, left, right);
                }
                if (left != right) {
                    builder_.propose(Subset, left, right);
                }
            }
        }
    }

    /// Calls propose(left, right) for the pairs of two lists, until the pool is full.
    template <typename Propose>
    void forEachPair(const std::vector<NodeId>& lefts, const std::vector<NodeId>& rights, Propose propose) {
        for (std::size_t i = 0; i < lefts.size() && !builder_.isFull(); ++i) {
            for (std::size_t j = &lefts == &rights ? i + 1 : 0; j < rights.size(); ++j) {
                propose(lefts[i], rights[j]);
            }
        }
    }

    void proposeConcepts(int price) {
        const auto& graph = builder_.graph();
        for (const NodeId inner : builder_.concepts(price - 1)) {
            if (graph[inner].constructor != Not) {
                builder_.propose(Not, inner);
            }
        }
        for (int first = 1; first <= (price - 1) / 2; ++first) {
            forEachPair(builder_.concepts(first), builder_.concepts(price - 1 - first),
                        [&](NodeId left, NodeId right) {
                            if (graph[left].constructor != Top && graph[left].constructor != Bottom) {
                                builder_.propose(And, left, right);
                            }
                        });
        }
        for (const Constructor quantifier : {Some, All}) {
            for (int first = 1; first < price - 1; ++first) {
                forEachPair(builder_.roles(first), builder_.concepts(price - 1 - first),
                            [&](NodeId role, NodeId filler) { builder_.propose(quantifier, role, filler); });
            }
        }
    }

    void proposeDistances(int price) {
        for (int first = 2; first < price; ++first) {
            forEachPair(builder_.distanceTables(first), builder_.concepts(price - first),
                        [&](NodeId table, NodeId targets) { builder_.propose(Distance, table, targets); });
        }
        for (const int first : {1, 3}) {
            if (first < price && price + 2 <= options_.complexity) {
                // The rich grammar also starts from sets, as in "the nearest truck", but only along a
                // predicate.
                const bool takesSets = isRich_ && first == 1 && price - first <= dearestSourceSet;
                forEachPair(builder_.roles(first),
                            takesSets ? builder_.concepts(price - first) : builder_.singletons(price - first),
                            [&](NodeId role, NodeId source) {
                                if (first == 1 || builder_.graph()[role].constructor == Restrict) {
                                    builder_.propose(DistancesFrom, source, role);
                                }
                            });
            }
        }
    }

    PoolBuilder& builder_;
    const PoolOptions& options_;
    const Vocabulary& vocabulary_;
    bool isRich_;
    std::optional<std::vector<GoalPair>> goalPairs_;
};

} // namespace

Pool generatePool(const Vocabulary& vocabulary, const std::vector<SampleState>& sample,
                  const PoolOptions& options, const Control& control,
                  const std::function<void(int, std::size_t)>& onLevel) {
    PoolBuilder builder(vocabulary, sample, options, control);
    GrammarRules rules(builder, options);
    // A feature costs one more than the set that it measures.
    for (int price = 0; price < options.complexity && !builder.isFull(); ++price) {
        rules.proposeAt(price);
        if (onLevel) {
            onLevel(price + 1, builder.featureCount());
        }
    }
    return builder.finish();
}

} // namespace genex
