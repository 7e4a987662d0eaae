#include "core/features/pool/triangles.h"
#include <absl/container/flat_hash_set.h>

namespace genex {
namespace {

using enum Constructor;

/// The predicates and their inverses.
std::vector<NodeId> sidesOf(const PoolBuilder& builder) {
    auto sides = builder.roles(1);
    std::ranges::copy_if(builder.roles(2), std::back_inserter(sides),
                         [&](NodeId role) { return builder.graph()[role].constructor == Inverse; });
    return sides;
}

/// Stores the compositions that are not empty, each once.
std::vector<NodeId> compositions(PoolBuilder& builder, const std::vector<NodeId>& firsts,
                                 const std::vector<NodeId>& seconds) {
    std::vector<Node> paths;
    absl::flat_hash_set<SampleDenotations::Hash> known;
    for (const NodeId first : firsts) {
        for (const NodeId second : seconds) {
            const Node path{.constructor = Compose, .first = first, .second = second};
            if (const auto print = builder.fingerprint(path);
                !print.isEmpty && known.insert(print.own).second) {
                paths.push_back(path);
            }
        }
    }
    return builder.addParts(paths);
}

void proposeMeetings(PoolBuilder& builder, const std::vector<NodeId>& paths,
                     const std::vector<NodeId>& others) {
    for (const NodeId path : paths) {
        for (const NodeId other : others) {
            builder.propose({.constructor = RoleAnd, .depth = 1, .first = path, .second = other});
        }
    }
}

} // namespace

void proposeTriangles(PoolBuilder& builder, const std::vector<GoalPair>& goalPairs, int price) {
    const auto sides = sidesOf(builder);
    if (price == trianglePrice) {
        proposeMeetings(builder, compositions(builder, sides, sides), builder.roles(1));
    }
    for (const auto [actual, wanted] : goalPairs) {
        const auto starts =
            price == trianglePrice ? std::vector{actual} : compositions(builder, sides, {actual});
        for (const NodeId onward : builder.roles(1)) {
            if (const auto goalPaths = compositions(builder, {wanted}, {onward}); !goalPaths.empty()) {
                proposeMeetings(builder, compositions(builder, starts, {onward}), goalPaths);
            }
        }
    }
}

} // namespace genex
